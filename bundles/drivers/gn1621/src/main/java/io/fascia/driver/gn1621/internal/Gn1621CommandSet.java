package io.fascia.driver.gn1621.internal;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.CommandSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** What this bundle adds to the command line. */
@Component
public final class Gn1621CommandSet implements CommandSet {
    @Override
    public List<Class<? extends Action>> commands() {
        return List.of(LcdMapCommand.class);
    }
}

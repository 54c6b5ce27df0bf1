package io.fascia.scenario;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.CommandSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The commands of this bundle. */
@Component
public final class ScenarioCommands implements CommandSet {
    @Override
    public List<Class<? extends Action>> commands() {
        return List.of(ScenarioCommand.class, ReplayCommand.class);
    }
}

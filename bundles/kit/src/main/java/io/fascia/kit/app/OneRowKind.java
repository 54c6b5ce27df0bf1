package io.fascia.kit.app;

import io.fascia.api.ComponentId;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Kind;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The kind of an application that fills one row. {@code fascia check} then finds a row that is missing or covered. */
@ConsumerType
public interface OneRowKind<S> extends Kind<S> {
    TextRow.Target target(S settings);

    @Override
    default List<Declaration> declarations(ComponentId id, S settings) {
        return List.of(rowUse(settings).declare(id));
    }

    @Override
    default void crossCheck(ComponentId id, S settings, CrossCheck panel) {
        rowUse(settings).checkExists(panel);
        rowUse(settings).checkUncovered(id, panel);
    }

    private RowUse rowUse(S settings) {
        TextRow.Target target = target(settings);
        return new RowUse(target.display(), target.row(), target.rowPlace());
    }
}

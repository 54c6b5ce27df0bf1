package io.fascia.web.api;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.PanelHistory;
import io.fascia.api.update.Updates;
import io.fascia.kit.host.Ledger;
import io.fascia.kit.panel.Panel;
import io.fascia.web.http.BundleRoutes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The runtime, as the routes see it. Monitors and the updater come and go. */
public record ApiServices(
        Panel panel,
        Ledger ledger,
        Supplier<List<AlarmMonitor>> monitors,
        Supplier<List<PanelHistory>> history,
        Supplier<Optional<Updates>> updates,
        BundleRoutes brought) {}

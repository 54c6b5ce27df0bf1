package io.fascia.recorder.trend;

import io.fascia.api.history.SignalHistory;
import io.fascia.kit.app.TimeSpan;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia trend}. */
@Command(name = "trend", description = "Draws or prints the recorded history of signals.")
public final class TrendCommand implements Action {
    @Parameters(paramLabel = "SIGNAL", arity = "1..*", description = "The signals' names.")
    private List<String> signals = List.of();

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description = "The start: " + TimeSpan.EXPECTED + ". Without it, one hour before the end.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "The end; without it, now.")
    private @Nullable String until;

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "Prints at most N samples of each signal, with the peaks kept.")
    private @Nullable String points;

    @ArgGroup
    private Output output = new Output();

    private static final class Output {
        @Option(names = "--json", description = "Prints JSON.")
        boolean json;

        @Option(names = "--csv", description = "Prints CSV that is safe to open in a spreadsheet.")
        boolean csv;
    }

    @Override
    public int run(Session session) throws IOException, RefusedException {
        TrendRequest request = request(session.service(SignalHistory.class, TrendRequest.NO_RECORDER));
        if (output.json || output.csv) {
            (output.json ? TrendFormat.JSON : TrendFormat.CSV)
                    .write(request, session.caller().out());
            return ExitStatus.DONE;
        }
        for (String signal : signals) {
            var chart =
                    new TrendChart(request.span(), session.caller().terminal().columns(), ZoneId.systemDefault());
            request.history()
                    .read(
                            signal,
                            request.span().since(),
                            request.span().until(),
                            OptionalInt.of(8 * chart.width()),
                            chart::add);
            session.println(chart.lines(signal));
        }
        return ExitStatus.DONE;
    }

    private TrendRequest request(SignalHistory history) throws IOException, RefusedException {
        try {
            return TrendRequest.of(
                    history,
                    signals,
                    Optional.ofNullable(since),
                    Optional.ofNullable(until),
                    points == null ? Optional.empty() : Optional.of(TrendRequest.POINTS.parse(points)));
        } catch (InvalidValueException wrong) {
            throw new RefusedException(String.valueOf(wrong.getMessage()));
        }
    }
}

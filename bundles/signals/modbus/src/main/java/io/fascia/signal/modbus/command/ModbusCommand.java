package io.fascia.signal.modbus.command;

import io.fascia.api.modbus.DataTable;
import io.fascia.api.modbus.Inspection;
import io.fascia.api.modbus.ModbusLink;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia modbus}. */
@Command(name = "modbus", description = "Looks at a Modbus device.", subcommands = ModbusCommand.Read.class)
final class ModbusCommand implements Action.Group {
    @Command(name = "read", description = "Reads an address once, and prints it in every type and byte order.")
    static final class Read implements Action {
        private static final double LARGEST_PLAIN = 1e10;

        @Parameters(index = "0", paramLabel = "LINK", description = "The NAME in fascia.modbus-NAME.cfg.")
        private String name = "";

        @Parameters(index = "1", paramLabel = "TABLE", description = "holding, input, coil or discrete.")
        private DataTable table = DataTable.HOLDING;

        @Parameters(index = "2", paramLabel = "ADDRESS", description = "Counted from 0; hexadecimal after 0x.")
        private String address = "";

        @Option(names = "--device", paramLabel = "ID", description = "The unit id. The default is 1.")
        private int device = 1;

        @Override
        public int run(Session session) throws IOException, RefusedException {
            int first;
            try {
                first = Types.whole(0, Integer.MAX_VALUE).parse(address);
            } catch (InvalidValueException wrong) {
                session.warn(Wording.quote(address) + " is not an address; give a whole number from 0 to 65535");
                return ExitStatus.WRONG_USAGE;
            }
            Inspection found = link(session).inspect(device, table, first);
            session.println(raw(found, first));
            if (!found.meanings().isEmpty()) {
                session.println("");
                session.println(meanings(found));
            }
            if (found.hint().isPresent()) {
                session.warn("warning: " + found.hint().get());
            }
            return ExitStatus.DONE;
        }

        private ModbusLink link(Session session) throws RefusedException {
            var links = new Directory<ModbusLink>("Modbus link");
            session.services(ModbusLink.class).forEach(links::add);
            return links.find(name).orElseThrow(() -> new RefusedException(links.describeMissing(name)));
        }

        private List<String> raw(Inspection found, int first) {
            var rows = table.holdsBits()
                    ? new TextTable("ADDRESS", "VALUE")
                    : new TextTable("ADDRESS", "HEX", "BITS 15 TO 0");
            for (int index = 0; index < found.raw().size(); index++) {
                int value = found.raw().get(index);
                String at = Integer.toString(first + index);
                if (table.holdsBits()) {
                    rows.add(at, Integer.toString(value));
                } else {
                    String bits =
                            Integer.toBinaryString(value | (1 << Short.SIZE)).substring(1);
                    rows.add(at, "%04X".formatted(value), bits.replaceAll("....", "$0 "));
                }
            }
            return rows.lines();
        }

        private static List<String> meanings(Inspection found) {
            var rows = new TextTable(Stream.concat(
                            Stream.of("TYPE"),
                            found.meanings().stream()
                                    .map(Inspection.Meaning::order)
                                    .distinct())
                    .toArray(String[]::new));
            Map<String, List<String>> byType = new LinkedHashMap<>();
            found.meanings()
                    .forEach(meaning -> byType.computeIfAbsent(meaning.type(), type -> new ArrayList<>(List.of(type)))
                            .add(number(meaning.value())));
            byType.values().forEach(cells -> rows.add(cells.toArray(String[]::new)));
            return rows.lines();
        }

        private static String number(double value) {
            return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN
                    ? Long.toString((long) value)
                    : Double.toString(value);
        }
    }
}

package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.DeviceControls;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia ram}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "ram", description = "Reads a device's display RAM from its chips, and prints it in hexadecimal.")
public final class RamCommand implements Action {
    private static final int CELLS_IN_A_ROW = 16;

    @Parameters(index = "0", paramLabel = "DEVICE", description = "The device's name.")
    private String device = "";

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        List<DeviceControls.ChipRam> chips = new DeviceControls(session.panel()).readRam(device);
        if (json) {
            session.printJson(chips);
        } else {
            var table = new TextTable("CHIP", "ADDRESS", "CELLS");
            chips.forEach(ram -> addRows(ram, table));
            session.println(table.lines());
        }
        return ExitStatus.DONE;
    }

    private static void addRows(DeviceControls.ChipRam ram, TextTable table) {
        String format = ram.bitsPerCell() > 4 ? "%02X" : "%X";
        for (int first = 0; first < ram.cells().size(); first += CELLS_IN_A_ROW) {
            String cells = ram.cells().stream()
                    .skip(first)
                    .limit(CELLS_IN_A_ROW)
                    .map(format::formatted)
                    .collect(Collectors.joining(" "));
            table.add(Integer.toString(ram.chip()), "0x%02X".formatted(first), cells);
        }
    }
}

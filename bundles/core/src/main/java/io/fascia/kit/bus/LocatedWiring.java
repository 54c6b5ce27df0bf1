package io.fascia.kit.bus;

import io.fascia.api.bus.Line;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A wiring whose pins have been found on the board.
 *
 * @param ids one for each of its lines
 */
record LocatedWiring(Wiring wiring, List<LineId> ids) {
    static LocatedWiring on(Board board, Wiring wiring) throws IOException {
        List<LineId> ids = new ArrayList<>();
        for (Line line : wiring.lines()) {
            try {
                ids.add(board.locate(line.pin()));
            } catch (WaitingException notYet) {
                throw notYet;
            } catch (IOException missing) {
                throw new IOException(line.key() + ": " + missing.getMessage(), missing);
            }
        }
        return new LocatedWiring(wiring, ids);
    }

    List<Board.Request> requests() {
        return IntStream.range(0, ids.size())
                .mapToObj(line -> new Board.Request(
                        ids.get(line),
                        wiring.lines().get(line).role(),
                        wiring.lines().get(line).idle()))
                .toList();
    }

    List<Claims.Conflict> claim(Claims claims) {
        return claims.add(wiring, ids.stream().map(LineId::toString).toList());
    }

    /** Whether the two differ only in what the pins are called. */
    boolean isRenamingOf(LocatedWiring earlier) {
        return givesUpNothingOf(earlier)
                && requests().equals(earlier.requests())
                && wiring.spi().equals(earlier.wiring.spi())
                && wiring.fitted().equals(earlier.wiring.fitted());
    }

    /** Whether each earlier line and channel is still there, for the same purpose. */
    boolean givesUpNothingOf(LocatedWiring earlier) {
        return uses().containsAll(earlier.uses())
                && wiring.i2c().equals(earlier.wiring.i2c())
                && spiAtAnyRate().equals(earlier.spiAtAnyRate());
    }

    /** An output's first level no longer matters once it is driven, but an input's bias does. */
    private List<List<Object>> uses() {
        return IntStream.range(0, ids.size())
                .mapToObj(index -> {
                    Line line = wiring.lines().get(index);
                    return List.<Object>of(
                            ids.get(index), line.key(), line.role(), line.role().isInput() ? line.idle() : "driven");
                })
                .toList();
    }

    private Optional<SpiLink> spiAtAnyRate() {
        return wiring.spi().map(link -> new SpiLink(link.bus(), link.select(), 0, link.ownSelect()));
    }
}

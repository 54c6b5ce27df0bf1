package io.fascia.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.bus.LendingBus;
import io.fascia.simulator.Simulator;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One device's transfer does not return, as with an adapter that has locked up. A wait for it ends the test. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StuckDeviceTest {
    private final SteppedTime time = new SteppedTime(Rig.START);
    private final Simulator simulator = new Simulator(time, time);
    private final Board real = simulator.board(BusKind.DEFAULTS);
    private final AtomicBoolean jamNextFrame = new AtomicBoolean();
    private final Semaphore jammed = new Semaphore(0);
    private final Semaphore cleared = new Semaphore(0);
    private final LendingBus bus = new LendingBus(jamming(), time);

    private Board jamming() {
        return (Board) Proxy.newProxyInstance(
                Board.class.getClassLoader(), new Class<?>[] {Board.class}, (self, method, arguments) -> {
                    if (method.getName().equals("beginFrame") && jamNextFrame.getAndSet(false)) {
                        jammed.release();
                        cleared.acquire();
                    }
                    try {
                        return method.invoke(real, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                });
    }

    @Test
    void theOthersGoOnAndItsOwnLinesComeFreeWhenItDoes() throws Exception {
        simulator.addModels(new Latch());
        Wiring stuck = Latch.wiring("stuck", 5, 6, 13);
        Wiring other = Latch.wiring("other", 20, 21, 22);
        Lease lease = bus.lease(stuck);
        lease.markSetUp(Latch.frame(0));
        jamNextFrame.set(true);
        var sending = new FutureTask<>(() -> {
            lease.send(Latch.frame(7));
            return lease;
        });
        new Thread(sending).start();
        jammed.acquire();

        bus.release(stuck.owner());
        bus.lease(other).send(Latch.frame(9));
        assertThat(simulator.picture(other.owner())).contains(new Latch.Shown(9));
        bus.release(other.owner());
        assertThatThrownBy(() -> bus.lease(stuck)).hasMessageContaining("latch stuck is stuck");

        cleared.release();
        sending.get();
        while (!simulator.wirings().isEmpty()) {
            Thread.onSpinWait();
        }
        assertThat(simulator.picture(stuck.owner())).contains(new Latch.Shown(0));
        assertThat(bus.lease(stuck).isValid()).isTrue();
    }
}

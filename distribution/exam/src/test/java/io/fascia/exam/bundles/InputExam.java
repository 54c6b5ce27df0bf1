package io.fascia.exam.bundles;

import io.fascia.exam.BundleExam;
import java.io.IOException;
import java.util.List;

/** A command writes a set point, an action copies it to another, and both keep their values through every swap. */
public final class InputExam extends BundleExam {
    private int last;

    public InputExam() {
        super("io.fascia.input");
    }

    @Override
    protected void configure() throws IOException {
        for (String name : List.of("wanted", "copy", "go")) {
            save("fascia.setpoint-" + name + ".cfg", "initial = 0", "write.min = 0", "write.max = 99");
        }
        save("actions.csv", "when,do", "go,set copy wanted", "go,set go 0");
        save("fascia.actions-copy.cfg", "list = actions.csv");
    }

    @Override
    protected void exercise(int round) {
        awaitValue("copy", last);
        command("set", "wanted", Integer.toString(round));
        command("set", "go", "1");
        awaitValue("copy", round);
        awaitValue("go", 0);
        last = round;
    }
}

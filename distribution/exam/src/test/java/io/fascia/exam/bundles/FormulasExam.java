package io.fascia.exam.bundles;

import io.fascia.exam.BundleExam;
import java.io.IOException;

/** A formula follows a sensor, and a count goes on through every swap. */
public final class FormulasExam extends BundleExam {
    private int pieces;

    public FormulasExam() {
        super("io.fascia.signal.formulas");
    }

    @Override
    protected void configure() throws IOException {
        save("eye.txt", "0");
        save("fascia.sensor-eye.cfg", "file = eye.txt", "poll = 100ms");
        save("formulas.csv", "name,formula", "tenth,eye / 10", "pieces,COUNT(eye)");
        save("fascia.formulas-line.cfg", "list = formulas.csv");
    }

    @Override
    protected void exercise(int round) throws IOException {
        save("eye.txt", "0");
        awaitValue("tenth", 0);
        save("eye.txt", "3");
        awaitValue("tenth", 0.3);
        pieces++;
        awaitValue("pieces", pieces);
    }
}

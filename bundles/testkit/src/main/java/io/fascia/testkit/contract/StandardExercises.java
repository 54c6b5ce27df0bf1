package io.fascia.testkit.contract;

import io.fascia.api.Device;
import io.fascia.api.Picture;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.GammaReference;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.testkit.Glasses;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An exercise for each capability in the API. The samples are lopsided, so that a wrong order shows. */
final class StandardExercises {
    private static final String OWNER = "contract";

    private StandardExercises() {}

    static Exercise of(Device device) {
        if (device instanceof LampBank bank) {
            return new OnLamps(bank);
        }
        if (device instanceof PixelMatrix matrix) {
            return new OnPixels(matrix);
        }
        if (device instanceof TextDisplay display
                && (device.picture() instanceof SegmentPicture || device.picture() instanceof CharacterPicture)) {
            return new OnText(display);
        }
        if (device instanceof GammaReference reference) {
            return new OnGamma(reference);
        }
        throw new AssertionError("the contract does not know how to draw on " + device.id() + "; use exercisedBy");
    }

    private record OnLamps(LampBank bank) implements Exercise {
        @Override
        public String show(int sample) {
            IntPredicate lit = channel -> channel % (sample + 2) == sample - 1;
            Map<Integer, Lamp> lamps = IntStream.range(0, bank.channels())
                    .filter(lit)
                    .boxed()
                    .collect(Collectors.toMap(n -> n, n -> Lamp.ON));
            bank.openLamps(OWNER, Layer.APPLICATION).hold(new Lamps(lamps));
            return list(bank.channels(), lit);
        }

        @Override
        public String read(Picture picture) {
            var lamps = (LampPicture) picture;
            return list(lamps.levels().size(), lamps::isLit);
        }

        private static String list(int channels, IntPredicate lit) {
            return IntStream.range(0, channels)
                    .filter(lit)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "));
        }
    }

    private record OnPixels(PixelMatrix matrix) implements Exercise {
        @Override
        public String show(int sample) {
            var random = new Random(sample);
            Pixels.Builder noise = Pixels.builder(matrix.width(), matrix.height());
            for (int pixel = 0; pixel < matrix.width() * matrix.height(); pixel++) {
                Colour colour =
                        matrix.colours().get(random.nextInt(matrix.colours().size()));
                noise.set(pixel % matrix.width(), pixel / matrix.width(), random.nextBoolean() ? colour : Colour.OFF);
            }
            matrix.openPixels(OWNER, Layer.APPLICATION).hold(noise.build());
            return noise.build().toString();
        }

        @Override
        public String read(Picture picture) {
            Pixels pixels = ((MatrixPicture) picture).pixels();
            return pixels.equals(Pixels.builder(pixels.width(), pixels.height()).build()) ? "" : pixels.toString();
        }
    }

    private record OnText(TextDisplay display) implements Exercise {
        @Override
        public String show(int sample) {
            String number = sample == 1 ? "42" : "75";
            display.openText(OWNER, Layer.APPLICATION).hold(Text.of(0, number, Text.Align.RIGHT));
            return number;
        }

        @Override
        public String read(Picture picture) {
            return (picture instanceof CharacterPicture lcd ? lcd.text(0) : Glasses.read((SegmentPicture) picture, 0))
                    .strip();
        }
    }

    private record OnGamma(GammaReference reference) implements Exercise {
        @Override
        public String show(int sample) throws IOException {
            int code = reference.layout().gamma().topCode() - sample;
            reference.apply(new Profile(Map.of(first(), code)));
            return Integer.toString(code);
        }

        @Override
        public String read(Picture picture) {
            var gamma = (GammaPicture) picture;
            return gamma.floating()
                    ? ""
                    : gamma.profile().code(first()).map(String::valueOf).orElse("");
        }

        private Output first() {
            return reference.layout().outputs().get(0);
        }
    }
}

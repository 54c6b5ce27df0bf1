package io.fascia.driver.dm632c.internal;

import io.fascia.api.display.Dimmable;
import io.fascia.api.display.LampPicture;
import io.fascia.driver.dm632c.Dm632c;
import io.fascia.driver.dm632c.Dm632c.Diagnosis;
import io.fascia.driver.dm632c.Dm632c.PwmClock;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.lamps.LampBankService;
import java.io.IOException;
import java.util.Optional;

/** The chain as applications see it. */
final class Dm632cService extends LampBankService implements Dm632c, Dimmable {
    private final Dm632cDriver driver;
    private final Adjustment<Integer> brightness;

    Dm632cService(DeviceControl control, Dm632cDriver driver, Adjustment<Integer> brightness) {
        super(control);
        this.driver = driver;
        this.brightness = brightness;
    }

    @Override
    public int brightest() {
        return 100;
    }

    @Override
    public LampPicture picture() {
        return driver.picture();
    }

    @Override
    public int channels() {
        return driver.settings().channels();
    }

    @Override
    public int chips() {
        return driver.settings().chips();
    }

    @Override
    public PwmClock pwmClock() {
        return driver.settings().pwmClock();
    }

    @Override
    public int brightness() {
        return brightness.get();
    }

    @Override
    public void setBrightness(int percent) {
        if (percent < 1 || percent > 100) {
            throw new IllegalArgumentException("the brightness goes from 1 to 100, not " + percent);
        }
        brightness.set(percent);
        control().surroundings().wake();
    }

    @Override
    public void announceLampTest() {
        driver.announceLampTest();
    }

    @Override
    public Optional<Diagnosis> diagnose() throws IOException {
        if (driver.settings().readsBack()) {
            refresh();
        }
        return control().call(lease -> driver.diagnosis());
    }
}

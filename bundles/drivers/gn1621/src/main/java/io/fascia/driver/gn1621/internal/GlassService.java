package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.segments.DigitDisplay;
import java.util.Set;

/** A display whose glass is known. */
final class GlassService extends Gn1621Service implements TextDisplay {
    private final Glass glass;

    GlassService(DeviceControl control, Gn1621Driver driver, Glass glass) {
        super(control, driver, glass);
        this.glass = glass;
    }

    @Override
    public int rows() {
        return glass.rows().size();
    }

    @Override
    public boolean fits(int row, String text) {
        return describeDisplay().fits(row, text);
    }

    @Override
    public DisplayDescription describeDisplay() {
        return new DigitDisplay(glass.rows());
    }

    @Override
    public Set<String> icons(int row) {
        return glass.icons(row);
    }

    @Override
    public Layer<Text> openText(String owner, int priority) {
        return open(owner, priority);
    }
}

package io.fascia.app.readout;

import io.fascia.app.readout.template.Template;
import io.fascia.kit.app.RowUse;
import io.fascia.kit.settings.Place;

/**
 * What one row of the display shows while its page does.
 *
 * @param place where the template is written
 */
record PageLine(RowUse row, Template template, Place place, LineStyle style) {}

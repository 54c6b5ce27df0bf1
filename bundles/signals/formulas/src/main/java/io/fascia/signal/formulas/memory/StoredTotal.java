package io.fascia.signal.formulas.memory;

import java.math.BigDecimal;

/**
 * What a total, a count or an on-time keeps through a restart.
 *
 * @param resetWasTrue as the reset was last seen, so that one that turned true meanwhile still acts; true if it has
 *     never been seen, since it has then not turned true
 */
public record StoredTotal(BigDecimal amount, boolean resetWasTrue) {
    public static final StoredTotal NEW = new StoredTotal(BigDecimal.ZERO, true);
}

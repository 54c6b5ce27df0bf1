package io.fascia.signal.formulas;

import io.fascia.api.Named;
import java.util.List;
import java.util.Map;

/**
 * The service by which formula lists tell each other what they use. A circle through several files would otherwise
 * keep them busy for ever.
 */
record ListDependencies(String name, Map<String, List<String>> inputs) implements Named {}

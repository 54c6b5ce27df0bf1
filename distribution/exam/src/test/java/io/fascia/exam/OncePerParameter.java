package io.fascia.exam;

import java.util.HashSet;
import java.util.Set;
import org.junit.runner.Description;
import org.junit.runner.manipulation.Filter;
import org.ops4j.pax.exam.junit.PaxExamParameterized;

/** Pax Exam adds a parameterized class's cases again each time that its runner is made, and Maven makes it twice. */
public final class OncePerParameter extends PaxExamParameterized {
    public OncePerParameter(Class<?> test) throws Exception {
        super(test);
        Set<String> seen = new HashSet<>();
        filter(new Filter() {
            @Override
            public boolean shouldRun(Description description) {
                return seen.add(description.getDisplayName());
            }

            @Override
            public String describe() {
                return "each case once";
            }
        });
    }
}

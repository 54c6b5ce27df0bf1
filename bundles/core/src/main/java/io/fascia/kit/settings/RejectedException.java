package io.fascia.kit.settings;

import java.util.List;
import java.util.stream.Collectors;

/** Settings that cannot be used, with every problem in them. */
public final class RejectedException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int PROBLEMS_IN_MESSAGE = 5;

    private final transient List<Problem> problems;

    public RejectedException(List<Problem> problems) {
        super(summarise(problems));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    private static String summarise(List<Problem> problems) {
        int more = problems.size() - PROBLEMS_IN_MESSAGE;
        return problems.stream()
                        .limit(PROBLEMS_IN_MESSAGE)
                        .map(Problem::toString)
                        .collect(Collectors.joining("; "))
                + (more > 0 ? "; and " + more + " more, which fascia check lists" : "");
    }
}

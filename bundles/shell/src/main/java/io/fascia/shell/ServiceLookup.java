package io.fascia.shell;

import java.util.List;

/** The runtime's services, as one command finds them. */
public interface ServiceLookup {
    /** Those that are there now, the best ranked first. */
    <T> List<T> all(Class<T> type);

    /** Looks among these objects. */
    static ServiceLookup of(List<?> services) {
        return new ServiceLookup() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return services.stream()
                        .filter(type::isInstance)
                        .map(type::cast)
                        .toList();
            }
        };
    }
}

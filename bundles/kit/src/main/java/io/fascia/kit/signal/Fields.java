package io.fascia.kit.signal;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Values;
import io.fascia.kit.table.Row;

/** The cells of a list's row, or the keys of a file, so that both are read by the same code. */
interface Fields {
    <T> T get(Key<T> key);

    boolean has(Key<?> key);

    void reject(Key<?> key, String message);

    static Fields of(Row row) {
        return new Fields() {
            @Override
            public <T> T get(Key<T> key) {
                return row.get(key);
            }

            @Override
            public boolean has(Key<?> key) {
                return row.has(key);
            }

            @Override
            public void reject(Key<?> key, String message) {
                row.reject(key, message);
            }
        };
    }

    static Fields of(Values values) {
        return new Fields() {
            @Override
            public <T> T get(Key<T> key) {
                return values.get(key);
            }

            @Override
            public boolean has(Key<?> key) {
                return values.has(key);
            }

            @Override
            public void reject(Key<?> key, String message) {
                values.reject(key, message);
            }
        };
    }
}

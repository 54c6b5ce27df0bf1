package io.fascia.kit.host;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that gives the host's accounts of its components. */
@ProviderType
public interface Ledger {
    /** Sorted by kind and name. Never blocks on a component. */
    List<Account> accounts();
}

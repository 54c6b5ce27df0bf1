package io.fascia.updater.swap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.felix.utils.resource.CapabilitySet;
import org.apache.felix.utils.resource.RequirementImpl;
import org.apache.felix.utils.resource.SimpleFilter;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;
import org.osgi.service.resolver.Resolver;

/** Asks the framework's own resolver whether bundles would resolve, without installing them. */
public final class ResolveCheck {
    private final InstalledBundles installed;
    private final Resolver resolver;

    public ResolveCheck(InstalledBundles installed, Resolver resolver) {
        this.installed = installed;
        this.resolver = resolver;
    }

    /**
     * Says why the replacements, or the bundles that are wired to what they replace, would not resolve.
     *
     * @param replacements by symbolic name; an empty one stands for no bundle
     */
    public Optional<String> obstacle(Map<String, Optional<Resource>> replacements) {
        Set<Bundle> rewired = replacements.keySet().stream()
                .flatMap(name -> installed.closure(name).stream())
                .collect(Collectors.toSet());
        var context = new Context();
        replacements.values().forEach(resource -> resource.ifPresent(context::demand));
        for (Bundle bundle : installed.all()) {
            BundleRevision revision = bundle.adapt(BundleRevision.class);
            if (revision == null || replacements.containsKey(bundle.getSymbolicName())) {
                continue;
            }
            if (rewired.contains(bundle)) {
                context.demand(revision);
            } else {
                context.offer(revision);
            }
        }
        try {
            resolver.resolve(context);
            return Optional.empty();
        } catch (ResolutionException failure) {
            return Optional.of(context.missing()
                    .orElseGet(() -> "it does not resolve: "
                            + String.valueOf(failure.getMessage()).replaceAll("\\s+", " ")));
        }
    }

    private static final class Context extends ResolveContext {
        private final List<Resource> mandatory = new ArrayList<>();
        private final List<Capability> capabilities = new ArrayList<>();
        private final Map<Resource, Wiring> wirings = new HashMap<>();

        void demand(Resource resource) {
            mandatory.add(resource);
            capabilities.addAll(resource.getCapabilities(null));
        }

        void offer(BundleRevision revision) {
            BundleWiring wiring = revision.getWiring();
            if (wiring == null) {
                capabilities.addAll(revision.getCapabilities(null));
            } else {
                wirings.put(revision, wiring);
                capabilities.addAll(0, wiring.getResourceCapabilities(null));
            }
        }

        /** The first requirement that nothing meets. The resolver's own words for that are hard to read. */
        Optional<String> missing() {
            return mandatory.stream()
                    .flatMap(resource -> resource.getRequirements(null).stream())
                    .filter(requirement -> isEffective(requirement)
                            && Namespace.RESOLUTION_MANDATORY.equals(requirement
                                    .getDirectives()
                                    .getOrDefault(
                                            Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY))
                            && findProviders(requirement).isEmpty())
                    .findFirst()
                    .map(requirement -> MissingRequirement.describe(requirement, capabilities));
        }

        @Override
        public Collection<Resource> getMandatoryResources() {
            return mandatory;
        }

        @Override
        public List<Capability> findProviders(Requirement requirement) {
            SimpleFilter filter = RequirementImpl.getFilter(requirement);
            return capabilities.stream()
                    .filter(capability -> capability.getNamespace().equals(requirement.getNamespace())
                            && CapabilitySet.matches(capability, filter))
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        @Override
        public int insertHostedCapability(List<Capability> providers, HostedCapability hosted) {
            providers.add(hosted);
            return providers.size() - 1;
        }

        @Override
        public boolean isEffective(Requirement requirement) {
            return Namespace.EFFECTIVE_RESOLVE.equals(requirement
                    .getDirectives()
                    .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE));
        }

        @Override
        public Map<Resource, Wiring> getWirings() {
            return wirings;
        }
    }
}

package io.fascia.signal.opcua.command;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.signal.opcua.client.FoundNode;
import io.fascia.signal.opcua.security.CertificateForms;
import io.fascia.signal.opcua.tags.NodeAddress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia opcua}. */
@Command(
        name = "opcua",
        description = "Looks at an OPC UA server, and saves certificates.",
        subcommands = {OpcUaCommand.Browse.class, OpcUaCommand.SaveCertificate.class})
final class OpcUaCommand implements Action.Group {
    private static final String LINK = "The NAME in fascia.opcua-NAME.cfg.";

    private static OpcUaLink link(Session session, String name) throws RefusedException {
        var links = new Directory<OpcUaLink>("OPC UA link");
        session.services(OpcUaLink.class).forEach(links::add);
        return links.find(name).orElseThrow(() -> new RefusedException(links.describeMissing(name)));
    }

    @Command(name = "browse", description = "Lists a server's variables, or prints them as a tag list.")
    static final class Browse implements Action {
        @Parameters(index = "0", paramLabel = "LINK", description = LINK)
        private String name = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "NODE",
                description = "Only what is under this node. Put it in quotes.")
        private String node = "";

        @Option(names = "--csv", description = "Prints a tag list. No tag in it is writable.")
        private boolean csv;

        @Override
        public int run(Session session) throws IOException, RefusedException {
            Optional<NodeAddress> start;
            try {
                start = node.isEmpty() ? Optional.empty() : Optional.of(NodeAddress.parse(node));
            } catch (InvalidValueException wrong) {
                session.warn(String.valueOf(wrong.getMessage()));
                return ExitStatus.WRONG_USAGE;
            }
            List<FoundNode> found = link(session, name).browse(start);
            if (found.isEmpty()) {
                session.warn(
                        "warning: the server shows no variables there; check that the PLC publishes them to this user");
            }
            if (csv) {
                session.printRaw(FoundTags.asCsv(found));
                for (FoundNode unusable :
                        found.stream().filter(variable -> !variable.usable()).toList()) {
                    session.warn("left out: " + String.join("/", unusable.path()) + ", which is " + unusable.value());
                }
            } else {
                session.println(table(found).lines());
            }
            return ExitStatus.DONE;
        }

        private static TextTable table(List<FoundNode> found) {
            var table = new TextTable("PATH", "NODE", "TYPE", "ACCESS", "VALUE");
            found.forEach(variable -> table.add(
                    String.join("/", variable.path()),
                    variable.node().toString(),
                    variable.type().map(Types::label).orElse(""),
                    variable.writable() ? "write" : "read",
                    variable.value()));
            return table;
        }
    }

    @Command(name = "certificate", description = "Saves the panel's certificate, for a server to trust.")
    static final class SaveCertificate implements Action {
        @Parameters(index = "0", paramLabel = "LINK", description = LINK)
        private String name = "";

        @Parameters(index = "1", paramLabel = "FILE", description = "As PEM if its name ends in .pem, and else as DER.")
        private String file = "";

        @Option(names = "--server", description = "Saves the server's certificate instead, for the key trust.")
        private boolean server;

        @Override
        public int run(Session session) throws IOException, RefusedException {
            OpcUaLink link = link(session, name);
            X509Certificate certificate = server ? link.serverCertificate() : link.panelCertificate();
            try (OutputStream out = session.caller().create(file)) {
                out.write(
                        file.toLowerCase(Locale.ROOT).endsWith(".pem")
                                ? CertificateForms.pem(certificate).getBytes(StandardCharsets.US_ASCII)
                                : CertificateForms.der(certificate));
            }
            var facts = new TextTable(
                    "Subject", certificate.getSubjectX500Principal().getName());
            facts.add("Thumbprint", CertificateForms.fingerprint(certificate, "SHA-1"));
            facts.add("SHA-256", CertificateForms.fingerprint(certificate, "SHA-256"));
            session.println(facts.lines());
            if (server) {
                session.println(
                        "Before you trust it, compare the thumbprint with the one that the PLC's own tool shows.");
            }
            return ExitStatus.DONE;
        }
    }
}

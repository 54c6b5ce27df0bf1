package io.fascia.kit.internal;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The build step that gives a bundle the Metatype of the kinds that it brings. */
public final class MetatypeWriter {
    private static final String NAMESPACE = "http://www.osgi.org/xmlns/metatype/v1.2.0";

    private MetatypeWriter() {}

    /** Takes the folder of the bundle's compiled classes. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, XMLStreamException {
        Path classes = Path.of(arguments[0]);
        Path folder = Files.createDirectories(classes.resolve("OSGI-INF/metatype"));
        for (String line : Files.readAllLines(classes.resolve("META-INF/services/" + Kind.class.getName()))) {
            String className = line.replaceFirst("#.*", "").strip();
            if (!className.isEmpty()) {
                Kind<?> kind = Class.forName(className)
                        .asSubclass(Kind.class)
                        .getConstructor()
                        .newInstance();
                try (Writer out = Files.newBufferedWriter(folder.resolve(kind.pid() + ".xml"))) {
                    write(kind, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out));
                }
            }
        }
    }

    private static void write(Kind<?> kind, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("metatype", "MetaData", NAMESPACE);
        xml.writeNamespace("metatype", NAMESPACE);
        xml.writeStartElement("OCD");
        xml.writeAttribute("id", kind.pid());
        xml.writeAttribute("name", "Fascia " + kind.name());
        xml.writeAttribute("description", kind.summary());
        for (Key<?> key : kind.keys()) {
            write(key, xml);
        }
        xml.writeEndElement();
        xml.writeStartElement("Designate");
        xml.writeAttribute(kind.isSingle() ? "pid" : "factoryPid", kind.pid());
        xml.writeEmptyElement("Object");
        xml.writeAttribute("ocdref", kind.pid());
        xml.writeEndDocument();
        xml.close();
    }

    /** Every attribute is a string, because components parse their own settings. */
    private static void write(Key<?> key, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("AD");
        xml.writeAttribute("id", key.name());
        xml.writeAttribute("name", key.name());
        xml.writeAttribute("type", "String");
        xml.writeAttribute("required", Boolean.toString(key.isRequired()));
        xml.writeAttribute(
                "description", key.description() + " Takes " + key.type().expected() + ".");
        if (key.defaultText().isPresent()) {
            xml.writeAttribute(
                    "default", key.defaultText().get().replace("\\", "\\\\").replace(",", "\\,"));
        }
        for (String choice : key.type().choices()) {
            xml.writeEmptyElement("Option");
            xml.writeAttribute("label", choice);
            xml.writeAttribute("value", choice);
        }
        xml.writeEndElement();
    }
}

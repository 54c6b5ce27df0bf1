package io.fascia.kit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.LampKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class MetatypeWriterTest {
    @Test
    void aKindsMetatypeIsMadeFromItsKeys(@TempDir Path classes) throws Exception {
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.write(services.resolve(Kind.class.getName()), List.of("# kinds", LampKind.class.getName()));

        MetatypeWriter.main(new String[] {classes.toString()});

        Document xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(classes.resolve("OSGI-INF/metatype/fascia.lamp.xml").toFile());
        XPath path = XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("/*/Designate/@factoryPid", xml)).isEqualTo("fascia.lamp");
        assertThat(path.evaluate("/*/OCD/AD[@required='true']/@description", xml))
                .startsWith("The <select> pin.");
        assertThat(path.evaluate("/*/OCD/AD[@id='blink.rates']/@default", xml)).isEqualTo("1\\, 2");
        assertThat(path.evaluate("count(/*/OCD/AD[@id='colour']/Option[@value='red'])", xml))
                .isEqualTo("1");
    }
}

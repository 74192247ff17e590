package bio.lode.importers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.kami.DefinitionReader;
import bio.lode.importers.kami.DefinitionWriter;
import bio.lode.importers.kami.InteractionWriter;
import bio.lode.importers.model.ModelReader;
import bio.lode.importers.model.ModelWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every damaged file gives a result, or an error in the user's words. */
class FuzzTest {
    private static final List<String> SCRAPS = List.of(
            "null",
            "[]",
            "{}",
            "\"\"",
            "\" \"",
            "-1",
            "1e999",
            "0.5",
            "true",
            "[[]]",
            "[null]",
            "[true,false]",
            "NaN",
            "\"\\ud800\"",
            "\"Tyr\"",
            "{\"\":1}",
            "99999999999999999999",
            ",",
            "]",
            "}",
            "\"",
            "\\",
            "/",
            "\0");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|\\d+|true|false|\\[[^\\[\\]]*]|\\{[^{}]*}");

    private final Random random = new Random(4);
    private final RandomKnowledge knowledge = new RandomKnowledge(5);
    private final StringWriter sample = new StringWriter();

    @Test
    void interactions() throws IOException {
        InteractionWriter.write(Stream.generate(knowledge::statement).limit(4), sample);
        fuzz(input -> assertThat(Imported.from(input, null).skips)
                .allSatisfy(skip -> assertThat(skip.detail()).matches("record \\d+, line \\d+: [^\\n]+")));
    }

    @Test
    void definitions() throws IOException {
        DefinitionWriter.write(Stream.generate(knowledge::definition).limit(3).toList(), sample);
        fuzz(input -> DefinitionReader.read(input, (place, message) -> {}));
    }

    @Test
    void models() throws IOException {
        Actor actor = Protoform.of("P00533").through(Site.named("pY").with(Residue.at('Y', 1092)));
        ModelWriter.write(knowledge.model().startingWith(5, actor).observing("seen", actor), sample);
        fuzz(input -> ModelReader.read(input, null));
    }

    private void fuzz(Consumer<Input> reader) {
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            try {
                reader.accept(Input.of("x.json", new ByteArrayInputStream(mutate(sample.toString()))));
            } catch (UnreadableFileException e) {
                refused++;
                assertThat(e.getMessage())
                        .startsWith("x.json")
                        .doesNotContain("jackson", "Source:", "Exception", "Feature", "\n", "check the text");
            }
        }
        assertThat(refused).isBetween(100, 1490);
    }

    private byte[] mutate(String text) {
        String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
        int at = random.nextInt(text.length());
        Matcher token = TOKEN.matcher(text);
        if (random.nextBoolean() && token.find(at)) {
            return (text.substring(0, token.start()) + scrap + text.substring(token.end())).getBytes(UTF_8);
        }
        byte[] bytes = text.getBytes(UTF_8);
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(bytes, at);
        }
        bytes[at] = (byte) random.nextInt(256);
        return bytes;
    }
}

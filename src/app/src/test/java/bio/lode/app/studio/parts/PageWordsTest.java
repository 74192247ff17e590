package bio.lode.app.studio.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageWordsTest {
    private static final Path ROOT = Path.of(System.getProperty("lode.root"));

    /** A comment, a character, a text block or, as the group, a string. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)/\\*.*?\\*/|//[^\\n]*+|'(?:\\\\.|[^'\\\\])'|\"\"\".*?\"\"\"|\"((?:\\\\.|[^\"\\\\]++)*+)\"");

    private static final Pattern NOT_FOR_A_PAGE =
            Pattern.compile("(?<![:'])\\b[Nn]ugget(?=s? |s?[.,;]|'s)|['‘]lode [a-z]| --[a-z]|command line");

    /** Code whose words reach only a terminal, a program or a file: the other fronts, a server's start, and checks of the store. */
    private static final Pattern NEVER_ON_A_PAGE = Pattern.compile(
            ".*/(app/(cli|rest|boot|check|server|store/backend)/.*|\\w*Audit|ReferenceReport|ImportSummary|CsvWriter)\\.java");

    @Test
    void aMessageLosesWhatIsForTheTerminal() {
        assertThat(PageWords.sentence("give its accession (P00533), or load reference data ('lode reference load')"))
                .isEqualTo("Give its accession (P00533), or load reference data.");
        assertThat(PageWords.sentence("p53.csv: name its encoding (--encoding)"))
                .isEqualTo("p53.csv: name its encoding.");
        assertThat(PageWords.sentence("did you mean 'protein'?")).isEqualTo("Did you mean 'protein'?");
    }

    @Test
    void noMessageThatAPageCanShowSaysNuggetOrNamesACommand() throws IOException {
        List<String> messages = new ArrayList<>();
        for (String module : List.of("src/corpus", "src/kappa", "importers", "src/app")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!NEVER_ON_A_PAGE
                            .matcher(file.toString().replace('\\', '/'))
                            .matches()) {
                        messages.addAll(stringsIn(Files.readString(file)));
                    }
                }
            }
        }

        assertThat(messages).anyMatch(message -> message.contains("('lode reference load')"));
        assertThat(messages.stream()
                        .filter(message -> NOT_FOR_A_PAGE
                                .matcher(PageWords.sentence(message))
                                .find()))
                .isEmpty();
    }

    /** Those of several words, and the nouns that are counted. */
    private static List<String> stringsIn(String source) {
        return TOKEN.matcher(source.replaceAll("(count\\([^;\"]*, \")", "$1 "))
                .results()
                .flatMap(token -> Stream.ofNullable(token.group(1)))
                .filter(text -> text.contains(" "))
                .toList();
    }
}

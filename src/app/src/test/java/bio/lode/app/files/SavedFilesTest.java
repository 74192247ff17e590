package bio.lode.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.reference.LoadOptions;
import bio.lode.importers.reference.ReferenceLibrary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader of users' files, through every ordinary way of saving them. */
class SavedFilesTest {
    /** Where I is not the capital of i, and where the machine names no language, as in the C locale. */
    private static final List<Locale> LOCALES = List.of(Locale.forLanguageTag("tr-TR"), Locale.ROOT);

    private static ReferenceLibrary library;
    private final Locale usual = Locale.getDefault();

    @BeforeAll
    static void openLibrary(@TempDir Path folder) {
        library = new ReferenceLibrary(folder.resolve("reference.db"));
    }

    @AfterAll
    static void closeLibrary() {
        library.close();
    }

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(usual);
    }

    static Stream<Arguments> variants() {
        return Stream.of(Sample.values())
                .flatMap(sample -> Stream.of(Variant.values())
                        .filter(variant -> variant.fits(sample))
                        .map(variant -> Arguments.of(sample, variant)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aVariantGivesWhatTheCleanFileGives(Sample sample, Variant variant) throws IOException {
        String clean = sample.read(source(sample, sample.text()), library);
        assertThat(clean).contains(sample.expected).doesNotContain("skipped: ", "warning: ");
        for (Locale locale : LOCALES) {
            Locale.setDefault(locale);
            assertThat(sample.read(variant.of(sample), library))
                    .as("%s, %s, %s", sample, variant, locale)
                    .isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2-Sep",
                "Sep-02",
                "02. Sep",
                "2026-03-01",
                "2026-03-01 00:00:00",
                "01/03/2026",
                "46267",
                "46267.0"
            })
    void everyTableSaysThatASymbolHasBecomeADate(String date) throws IOException {
        List<String> said = new ArrayList<>();
        said.add(read(Sample.OWN_TABLE, "INSR \\(P06213\\)", date));
        said.add(read(Sample.MUTATION_TABLE, "INSR", date));
        said.add(read(Sample.MUTATION_LIST, "INSR", date.replace(" ", "").replace("00:00:00", "")));
        for (Sample sample : List.of(Sample.SIGNOR, Sample.OMNIPATH, Sample.PROTMAPPER)) {
            said.add(read(sample, "IRS1", date));
            said.add(sample.read(
                    source(sample, sample.text().replace("P35568", "").replace("IRS1", date)), library));
        }
        source(Sample.PROTEIN_TABLE, Sample.PROTEIN_TABLE.text().replace("INSR", date))
                .read(input -> said.add(library.load(List.of(input), LoadOptions.USUAL)
                        .get(0)
                        .notes()
                        .toString()));
        assertThat(said)
                .allSatisfy(text -> assertThat(text).contains("a gene symbol that a spreadsheet turned into a date"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"14-3-3", "Oct-4", "Oct-11", "SEPT2", "4E-BP1"})
    void aNameThatOnlyResemblesADateIsNone(String name) throws IOException {
        assertThat(read(Sample.SIGNOR, "IRS1", name)).doesNotContain("into a date");
    }

    @Test
    void anArchiveOfACorpusThatIsReadAsAnotherFileIsToldForWhatItIs() throws IOException {
        byte[] start = "\u0089LODEARC\r\n\u001a\n".getBytes(ISO_8859_1);
        byte[] asText = "\u0089LODEARC\n\u001a\n".getBytes(ISO_8859_1);
        for (byte[] bytes : List.of(Variant.gzipped(start), Variant.zipped("a", start), asText)) {
            assertThatThrownBy(() -> Sample.INTERACTIONS.read(
                            Source.of("a", () -> new ByteArrayInputStream(bytes), null), library))
                    .hasMessageContaining("the archive of a corpus");
        }
    }

    @Test
    void fullWidthLettersAndPaddingZerosChangeNoName() throws IOException {
        assertThat(read(Sample.MECHANISM, "\"methylation\"", "\"ｍｅｔｈｙｌａｔｉｏｎ\"")).contains("state=methylation");
        assertThat(read(Sample.OMNIPATH, "INSR", "INSR\0")).contains("symbol=INSR,");
    }

    private static String read(Sample sample, String pattern, String replacement) throws IOException {
        try {
            return sample.read(source(sample, sample.text().replaceAll(pattern, replacement)), library);
        } catch (UnreadableFileException refusal) {
            return refusal.getMessage();
        }
    }

    private static Source source(Sample sample, String text) {
        return Source.of(sample.file, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), null);
    }
}

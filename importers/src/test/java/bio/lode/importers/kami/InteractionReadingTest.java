package bio.lode.importers.kami;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.importers.Imported;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InteractionReadingTest {
    private static final String GRB2 = "{'type': 'Protoform', 'data': {'uniprotid': 'P62993'}}";
    private static final Protoform EGFR = Protoform.of("P00533");

    /** A binding whose left protoform has these further keys. */
    private static String withProtoform(String keys) {
        return binding("{'type': 'Protoform', 'data': {'uniprotid': 'P00533', " + keys + "}}");
    }

    private static String withRegion(String keys) {
        return binding(
                "{'type': 'RegionActor', 'data': {'protoform': {'uniprotid': 'P00533'}, 'region': {" + keys + "}}}");
    }

    private static String withRecord(String keys) {
        return "{'type': 'Binding', 'left': " + GRB2 + ", 'right': " + GRB2 + ", " + keys + "}";
    }

    private static String binding(String left) {
        return "{'type': 'Binding', 'left': " + left + ", 'right': " + GRB2 + "}";
    }

    private static Statement statement(String json) {
        Imported imported = Imported.from(json);
        assertThat(imported.skips).isEmpty();
        assertThat(imported.warnings).isEmpty();
        return imported.statements.get(0);
    }

    private static Actor left(String json) {
        return ((Interaction.Binding) statement(json).interaction()).left();
    }

    private static void assertSkipped(String json, String reason, String detail) {
        Imported imported = Imported.from(json);
        assertThat(imported.statements).isEmpty();
        assertThat(imported.skips).map(Imported.Skip::reason).containsExactly(reason);
        assertThat(imported.skips.get(0).detail()).contains(detail);
    }

    @Test
    void readsTheSpellingOf2019() {
        String json = """
                {'type': 'LigandModification', 'value': false,
                 'enzyme': {'type': 'RegionActor', 'data': {'gene': {'uniprotid': 'P00533'}, 'region': {'name': 'K'}}},
                 'substrate': {'type': 'Gene', 'data': {'uniprotid': 'P00533'}},
                 'target': {'type': 'State', 'data': {'name': 'activity'}},
                 'enzyme_bnd_subactor': 'region', 'substrate_bnd_subactor': 'gene', 'substrate_bnd_site': {'name': 'D'}}
                """;

        assertThat(statement(json).interaction())
                .isEqualTo(new Interaction.LigandModification(
                        EGFR.through(Region.named("K")),
                        EGFR.asActor(),
                        State.on("activity"),
                        false,
                        Contact.ACTING_REGION,
                        new Contact(Contact.Level.PROTOFORM, null, Site.named("D"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'residues': [{'aa': ['Y'], 'loc': 90, 'test': [false]}]",
                "'residues': {'aa': 'Tyr', 'loc': '90', 'test': 'False'}",
                "' Residues ': [{'AA': ' TYR ', 'Loc': 90.0, 'test': 0, 'state': null}]",
                "'residues': [{'aa': 'tyrosine', 'loc': 9e1, 'test': false}], 'location': 'membrane', 'bound_too': []"
            })
    void readsEverySpellingThatHasOneMeaning(String keys) {
        assertThat(left(withProtoform(keys)))
                .isEqualTo(EGFR.with(Residue.at('Y', 90).absent()).asActor());
    }

    @Test
    void readsUnboundFromWithoutBoundTo() {
        assertThat(left(withProtoform("'unboundFrom': " + GRB2 + ", 'variant_name': 'p60'")))
                .isEqualTo(EGFR.unboundFrom(Protoform.of("P62993").asActor())
                        .asActor()
                        .ofVariant("p60"));
    }

    @Test
    void readsFullWidthLettersInTypesAndAccessions() {
        assertThat(left(binding("{'type': 'Ｇｅｎｅ', 'data': {'uniprotid': 'Ｐ００５３３'}}")))
                .isEqualTo(EGFR.asActor());
    }

    @Test
    void readsCrossReferences() {
        assertThat(left(withProtoform("'xrefs': {'HGNC': 3236, 'PDB': ['1IVO', '1M14']}"))
                        .protoform()
                        .xrefs())
                .containsExactly("HGNC:3236", "PDB:1IVO", "PDB:1M14");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0                   | 0
            0.12345678901234566 | 0.12345678901234566
            '0.0001 {1000}'     | 0.0001 {1000}
            Infinity            | inf
            """)
    void keepsARate(String written, String rate) {
        assertThat(statement(withRecord("'rate': " + written)).rate()).hasToString(rate);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-03-31", "2024-03-31 00:00:00Z", "2024-03-31T02:00:00+0200"})
    void readsEvidence(String written) {
        String keys = "'evidence': {'record': 7, 'publications': 'PMID:1', 'status': 'Contradicted', 'time': '"
                + written + "'}";
        Instant time = Instant.parse("2024-03-31T00:00:00Z");

        assertThat(statement(withRecord(keys)).evidence())
                .containsExactly(
                        new Evidence(null, "7", List.of("PMID:1"), null, Evidence.Status.CONTRADICTED, null, time));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'start': 9, 'end': 3                             | malformed     | left.region.start: the start 9 lies after
            'start': 1.5, 'end': 3                           | malformed     | left.region.start: expected a whole number
            'start': '1.000', 'end': 3000                    | malformed     | left.region.start: expected a whole number
            'start': 1, 'end': 4294967298                    | malformed     | left.region.end: expected a number from 1
            'start': 1, 'end': 3, 'residues': {'aa': 'Y', 'loc': 9} | malformed | left.region: the residue Y9 lies outside
            'name': true                                     | malformed     | left.region.name: expected
            'name': 'a', 'name': 'b'                         | duplicate key | left.region.name
            'states': [], 'States': null                     | duplicate key | left.region.States
            'residues': [{'aa': 'ST'}]                       | malformed     | residues[1].aa: expected one of the 20
            'residues': [{'aa': 'Y'}, {'loc': 3}]            | missing key   | residues[2]: 'aa' is missing
            'residues': {'aa': 'Y', 'test': [true, false]}   | malformed     | both true and false
            'residues': {'aa': 'Y', 'position': 9}           | unknown key   | did you mean 'loc'?
            'residues': {'aa': 'Y', 'states': {'name': 'p'}} | unknown key   | did you mean 'state'?
            'states': {'name': 'p', 'test': [false, true]}   | malformed     | both true and false
            'states': {'name': 'p', 'test': ''}              | malformed     | expected true or false
            'states': {'name': 'p', 'value': false}          | unknown key   | did you mean 'test'?
            'residue': {'aa': 'Y'}                           | unknown key   | did you mean 'residues'?
            'bound_too': [{}]                                | unknown key   | did you mean 'bound_to'?
            'bound_to': ['GRB2']                             | malformed     | bound_to[1]: expected an object
            'bound_to': {'type': 'Region'}                   | unknown type  | did you mean 'RegionActor'?
            'bound_to': {'type': 'Gene', 'data': {'uniprotid': 'N/A'}} | malformed | expected a protein's id
            'regions': [{'name': 'a'}]                       | unknown key   | cannot stand here
            """)
    void skipsARecordWithABadRegion(String keys, String reason, String detail) {
        assertSkipped(withRegion(keys), reason, detail);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rate': -1                      | malformed     | rate: '-1' is not a rate
            'rate': 1e-999                  | malformed     | too small
            'rate': NaN                     | malformed     | is not a rate
            'type': 'Unbinding'             | duplicate key | type: this key is given twice
            'value': false                  | unknown key   | cannot stand here
            'states': [{'name': 'p'}]       | unknown key   | cannot stand here
            'evidence': {'status': 'maybe'} | malformed     | use one of observed, inferred
            """)
    void skipsABadRecord(String keys, String reason, String detail) {
        assertSkipped(withRecord(keys), reason, detail);
    }

    @Test
    void warnsOnceOfWhatItLeavesOutOfAcceptedRecords() {
        String record = withRegion("'start': 5, 'colour': 'red'") + "\n";

        Imported imported = Imported.from(withRegion("'colour': 'red', 'order': 0") + "\n" + record + record);

        assertThat(imported.statements).hasSize(2);
        assertThat(imported.warnings).hasSize(2);
        assertThat(imported.warnings.get(0))
                .startsWith("in/x.json, record 2, line 2: left.region.colour: this unknown key");
        assertThat(imported.warnings.get(1)).contains("left.region.start: a bound without its 'end'");
    }

    @Test
    void limitsPartners() {
        assertThat(Imported.from(binding(nested(16))).statements).hasSize(1);
        assertSkipped(binding(nested(17)), "too large", "more than 16 deep");
        assertThat(Imported.from(withPartners(62)).statements).hasSize(1);
        assertSkipped(withPartners(63), "too large", "more than 64 molecules");
    }

    private static String nested(int depth) {
        String holder = "{'type': 'RegionActor', 'data': {'region': {}, 'protoform': {'uniprotid': 'X',"
                + " 'regions': [{'sites': [{'bound_to': [";
        return holder.repeat(depth) + GRB2 + "]}]}]}}}".repeat(depth);
    }

    private static String withPartners(int count) {
        return withProtoform("'bound_to': " + Collections.nCopies(count, GRB2));
    }
}

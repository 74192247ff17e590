package bio.lode.importers.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.model.Model;
import bio.lode.importers.Imported;
import bio.lode.importers.input.UnreadableFileException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelReaderTest {

    private static Model read(String json) {
        return ModelReader.read(Imported.json(json), "m");
    }

    @Test
    void readsShortNamesForProteins() {
        Model model = read("""
                {'name': 'overridden', 'definitions': {'GRB2': ['Ash-L'], 'EGFR': 'all'}, 'rates': {'binding': 2},
                 'initial_conditions': [{'count': '1e3', 'species': 'EGF'}],
                 'observables': {'name': 'bound',
                   'pattern': {'type': 'Protoform', 'data': {'hgnc_symbol': 'EGFR', 'bound_to': 'EGF'}}}}
                """);

        Actor egf = Protoform.of("EGF").asActor();
        Model.Rates defaults = Model.Rates.DEFAULT;
        assertThat(model)
                .isEqualTo(Model.named("m")
                        .withDefinitions(
                                new Model.ChosenProducts("GRB2", List.of("Ash-L")),
                                new Model.ChosenProducts("EGFR", List.of()))
                        .withRates(new Model.Rates(Rate.of(2), defaults.unbinding(), defaults.modification()))
                        .startingWith(1000, egf)
                        .observing(
                                "bound",
                                Protoform.of("EGFR", "EGFR").boundTo(egf).asActor()));
    }

    @Test
    void tellsAllDefinitionsFromNone() {
        assertThat(read("{}")).isEqualTo(Model.named("m"));
        assertThat(read("{'definitions': {}}").definitions()).isEmpty();
    }

    @Test
    void needsANameFromTheCallerOrTheFile() {
        assertThatThrownBy(() -> ModelReader.read(Imported.json("{}"), null)).hasMessageContaining("'name' is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'observable': []}                       | line 1: observable: unknown key; did you mean 'observables'?
            {'rates': {'bind': 1}}                   | rates.bind: unknown key; did you mean 'binding'?
            {'rates': {'unbinding': '1 {2}'}}        | rates: of the default rates
            {'definitions': {'GRB2': []}}            | definitions.GRB2: expected "all" or the names
            {'definitions': {'GRB2': 'all.'}}        | definitions.GRB2: expected "all" or the names
            {'definitions': []}                      | definitions: expected an object
            {'default_count': -1}                    | default_count: expected a count
            {'initial_conditions': [{'count': 1}]}   | initial_conditions[1]: 'species' is missing
            {'observables': {'name': 'o', 'pattern': {'type': 'Gene', 'data': {'colour': 1}}}} | pattern.colour: unknown key
            {} {}                                    | a second model
            []                                       | no model
            {'protoform': 'X', 'products': {}}       | protein definitions
            """)
    void refusesWhatItDoesNotUnderstand(String json, String cause) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(cause);
    }
}

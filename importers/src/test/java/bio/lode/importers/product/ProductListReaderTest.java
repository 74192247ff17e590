package bio.lode.importers.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Product;
import bio.lode.importers.Imported;
import bio.lode.importers.input.Placed;
import bio.lode.importers.kami.DefinitionReader;
import bio.lode.importers.kami.DefinitionWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductListReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "BRAF V600E\nP62993-2\n",
                "# My mutants\r\n\r\nBRAF\tV600E # melanoma\r\nP62993-2\r\n",
                "\uFEFFGene,Mutation\n\"BRAF\",\"V600E\"\nP62993-2,\n,\n",
                "My screen\nSample\tMutation\tGene\nA375\tV600E\tBRAF\nK562\t\tP62993-2",
                "Hugo_Symbol;Protein_Change\rBRAF;V600E\rp62993-2;",
                "```\nBRAF V600E\nP62993-2\n```\n",
                "```csv\nGene,Mutation\nBRAF,V600E\nP62993-2,\n```\n",
                "BRAF\u00A0V600E\u200B \nP62993–2"
            })
    void readsAListHoweverItIsSaved(String text) {
        assertThat(ProductListReader.isList(Imported.text(text))).isTrue();
        assertThat(ProductListReader.read(Imported.text(text)))
                .map(line -> line.value().toString())
                .containsExactly("BRAF V600E", "P62993-2");
    }

    @Test
    void namesTheLineThatItCannotRead() {
        assertThatThrownBy(() -> ProductListReader.read(Imported.text("BRAF V600E\n\nKRAS\n")))
                .hasMessageContaining("line 3: KRAS is followed by no product");
    }

    @Test
    void aTableNeedsOneProteinInEachRow() {
        assertThatThrownBy(() -> ProductListReader.read(Imported.text("Gene,Mutation\nKRAS NRAS,G12D\n")))
                .hasMessageContaining("line 2: 'KRAS NRAS' is more than one name");
        assertThatThrownBy(() -> ProductListReader.read(Imported.text("Mutation\nG12D\n")))
                .hasMessageContaining("add a column 'Gene'");
    }

    @Test
    void definitionsInJsonKeepTheirMissingStretches() throws IOException {
        Definition definition = Definition.of(
                "P04637", Product.named("short").without(new Span(5, 9)).without(new Span(213, Span.LAST_POSITION)));
        StringWriter out = new StringWriter();
        DefinitionWriter.write(List.of(definition), out);

        assertThat(ProductListReader.isList(Imported.text(out.toString()))).isFalse();
        assertThat(DefinitionReader.read(Imported.text(out.toString()), (place, warning) -> {}))
                .map(Placed::value)
                .containsExactly(definition);
    }
}

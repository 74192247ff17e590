package bio.lode.app.rest;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.studio.InBrowser;
import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TransferIT extends InBrowser {
    private static final String BINDING =
            "{'type': 'Binding', 'left': {'type': 'RegionActor', 'data': {'protoform': {'uniprotid': 'P62993', 'hgnc_symbol': 'GRB2'}, 'region': {'name': '%s'}}},"
                    + " 'right': {'type': 'Protoform', 'data': {'uniprotid': '%s', 'hgnc_symbol': '%s'}}}";

    private ApiClient corpus(String name) throws Exception {
        ApiClient api = ApiClient.ofNewCorpus(server, name);
        api.commit("POST nuggets", BINDING.formatted("nSH3", "Q07889", "SOS1"));
        api.commit("POST nuggets", BINDING.formatted("cSH3", "Q13480", "GAB1"));
        return api;
    }

    /** The second has two more residues in front, and F for the first one's Y25. */
    private static final String PARALOGUES = """
            >sp|Q99831|PAR1_HUMAN One OS=Homo sapiens OX=9606 GN=ZZPAR1
            MKWCHDEYGPLRNQSTVIMFWCHDYEGPLRNQSTVIK
            >sp|Q99832|PAR2_HUMAN Two OS=Homo sapiens OX=9606 GN=ZZPAR2
            MAAKWCHDEYGPLRNQSTVIMFWCHDFEGPLRNQSTVIK
            """;

    @Test
    void aProgramPreviewsTransfersAndRemoves() throws Exception {
        ApiClient api = corpus("transfer-api");
        String body = "{'source': 'GRB2:nSH3', 'target': 'Q13588', 'sameNumbering': true}";

        JsonNode preview = api.ok("POST transfers?dryRun=true", body);
        assertThat(preview.at("/copied/0/detail").asText()).isEqualTo("nSH3 of Q13588 binds SOS1");
        assertThat(api.total("nuggets")).isEqualTo(2);
        api.commit("POST transfers", body);
        assertThat(api.total("nuggets")).isEqualTo(3);
        api.commit("DELETE proteins/GRB2:cSH3", "");
        assertThat(api.total("nuggets")).isEqualTo(2);

        api.refused("POST transfers", "{'source': 'GRB2'}", 422, "lacks 'target'");
        api.refused("POST transfers", "{'source': 'GRB2', 'target': 'Q13588'}", 422, "no sequence of GRB2");
        api.refused("DELETE proteins/GRB2:cSH3", "", 404, "nothing called 'cSH3'");
    }

    @Test
    void aCuratorCopiesAndRemovesFromTheProteinsPage() throws Exception {
        ApiClient api = corpus("transfer-page");
        page.navigate("corpus/transfer-page/protein/P62993");
        link("Copy to a similar protein").click();
        field("To the protein").fill("Q13588");
        button("Preview").click();
        expect(page.getByRole(AriaRole.ALERT).filter(new Locator.FilterOptions().setHasText("no sequence of GRB2")))
                .isVisible();

        page.getByText("Keep all positions").click();
        button("Preview").click();
        expect(heading("To be copied (2)")).isVisible();
        button("Leave out").first().click();
        expect(button("Put back")).isVisible();
        screenshot("transfer");
        button("Copy 1 interaction").click();
        expect(heading("Interactions (1)")).isVisible();
        assertThat(api.total("nuggets")).isEqualTo(3);

        button("Remove…").click();
        expect(dialog()).containsText("nSH3 of Q13588 binds SOS1");
        screenshot("remove-protein");
        button(dialog(), "Remove").click();
        expect(page.getByText("Saved: Remove the protein Q13588")).isVisible();
        assertThat(api.total("nuggets")).isEqualTo(2);
        previewAnAlignment(api);
    }

    private void previewAnAlignment(ApiClient api) throws Exception {
        api.root().job("POST reference/loads?file=paralogues.fasta", PARALOGUES, "done");
        api.imports(
                "sites.csv",
                "Protein,Action,Partner,Site\nP12931,phosphorylates,Q99831,Y8\nP12931,phosphorylates,Q99831,Y25\n");
        link("P12931 phosphorylates ZZPAR1 at Y8").click();
        link("ZZPAR1 (Q99831)").click();
        link("Copy to a similar protein").click();
        field("To the protein").fill(" q99832 ");
        button("Preview").click();
        expect(page.locator(".card:has(> h2:text-is('Conserved (1)'))")).containsText(Pattern.compile("Y8.* → Y10"));
        expect(page.locator(".card:has(> h2:text-is('Not conserved (1)'))")).containsText("Y25");
        expect(button("Copy 1 interaction")).isVisible();
        screenshot("transfer-aligned");
    }
}

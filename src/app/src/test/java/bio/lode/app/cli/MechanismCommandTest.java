package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MechanismCommandTest {
    private static final String EXAMPLE = "../../examples/mechanisms/sh3_binding.json";

    @Test
    void theExampleMakesPartnersCompeteUntilItIsUndone() {
        Curator curator = Curator.ofNewCorpus();
        curator.learn(
                Facts.binds(Facts.region("GRB2", "SH3"), Facts.protein("SOS1")),
                Facts.binds(Facts.region("GRB2", "SH3"), Facts.protein("GAB1")));
        String before = curator.run("kappa");

        assertThat(curator.changes("mechanism add", EXAMPLE))
                .containsExactly("the mechanism sh3_binding: added (SH3 binds one partner)");

        assertThat(curator.run("kappa")).contains("GRB2(SH3)");
        assertThat(curator.run("mechanism list")).contains("(added; 1 domain, 2 interactions)", "sh2_binding");
        curator.run("undo", curator.head());
        assertThat(curator.run("kappa")).isEqualTo(before).doesNotContain("GRB2(SH3)");
    }

    @Test
    void aBuiltInOneCanBeReplacedAndRestored() {
        Curator curator = Curator.ofNewCorpus();
        curator.learn(Facts.binds(Facts.region("GRB2", "SH2"), Facts.protein("EGFR")));
        List<String> before = curator.sentences();
        String lenient =
                curator.run("mechanism show", "sh2_binding").replace("\"required\": true", "\"required\": false");

        curator.feed(lenient, "mechanism add", "-");

        assertThat(curator.sentences()).containsExactly("EGFR binds SH2 of GRB2");
        curator.run("mechanism remove", "sh2_binding");
        assertThat(curator.sentences()).isEqualTo(before);
        assertThat(curator.refusal("mechanism remove", "sh2_binding")).contains("built in");
    }
}

package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.store.history.CorpusInfo;
import bio.lode.engine.hierarchy.Hierarchy;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CatalogueTest extends StoreFixture {
    @Inject
    Catalogue catalogue;

    @Test
    void aRenamedCorpusKeepsItsHistoryAndDescription() {
        String head = commits(2).head();
        catalogue.describe(corpus, " β\nline ");

        catalogue.rename(corpus, corpus + "-new");

        assertThat(store.corpora()).contains(corpus + "-new").doesNotContain(corpus);
        assertThat(store.head(corpus + "-new", Store.MAIN)).isEqualTo(head);
        assertThat(catalogue.get(corpus + "-new").description()).isEqualTo("β\nline");
    }

    @Test
    void badNamesAndDescriptionsAreRefused() {
        commits(1);
        commit(store.create(corpus + "-other"), "a");

        assertRefused(() -> catalogue.rename(corpus, corpus + "-other"), "already");
        assertRefused(() -> catalogue.rename(corpus, ":x"), "cannot name");
        assertRefused(() -> catalogue.describe(corpus, "a\0"), "not text");
        assertRefused(() -> catalogue.describe(corpus, "a".repeat(2001)), "Shorten");
        assertRefused(() -> catalogue.restore(corpus, null), "no deleted corpus");
    }

    @Test
    void aDeletedCorpusTakesNoCommitAndComesBackWhole() {
        Checkout before = commits(2);
        String head = before.head();

        CorpusInfo deleted = catalogue.delete(corpus);

        assertThat(store.corpora()).noneMatch(name -> name.equals(corpus) || name.contains(deleted.id()));
        assertThat(catalogue.deleted()).contains(deleted);
        assertThat(tryCommit(before, "late")).isEmpty();
        commits(1);
        assertRefused(() -> catalogue.restore(corpus, null), "already");
        catalogue.restore(deleted.id(), corpus + "-back");
        assertThat(store.head(corpus + "-back", Store.MAIN)).isEqualTo(head);
        assertThat(store.faults(corpus + "-back")).isEmpty();
    }

    @Test
    void aCheckoutFollowsItsNameToATwinWithTheSameHead() throws IOException {
        Checkout checkout = commits(1);
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        store.exportArchive(corpus, archive);
        catalogue.rename(corpus, corpus + "-old");
        store.importArchive(new ByteArrayInputStream(archive.toByteArray()), corpus, Hierarchy::faults);

        assertThat(store.isCurrent(checkout)).isFalse();
        store.catchUp(checkout, delta -> {});

        assertThat(commit(checkout, "next")).isEqualTo(store.head(corpus, Store.MAIN));
        assertThat(store.log(corpus + "-old", Store.MAIN)).hasSize(1);
    }
}

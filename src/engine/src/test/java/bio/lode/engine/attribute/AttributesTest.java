package bio.lode.engine.attribute;

import static bio.lode.engine.Notation.attributes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.RandomGraphs;
import bio.lode.engine.Seeds;
import org.junit.jupiter.api.Test;

class AttributesTest {
    @Test
    void operationsWorkNameByName() {
        Seeds.forEach(300, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            Attributes a = graphs.attributes();
            Attributes b = graphs.attributes();
            for (String name : RandomGraphs.NAMES) {
                assertThat(a.union(b).get(name)).isEqualTo(a.get(name).union(b.get(name)));
                assertThat(a.intersection(b).get(name)).isEqualTo(a.get(name).intersection(b.get(name)));
                assertThat(a.difference(b).get(name)).isEqualTo(a.get(name).difference(b.get(name)));
            }
            assertThat(a.includes(b))
                    .isEqualTo(RandomGraphs.NAMES.stream()
                            .allMatch(name -> a.get(name).includes(b.get(name))));
            assertThat(a.union(b)).isEqualTo(b.union(a)).hasSameHashCodeAs(b.union(a));
        });
    }

    @Test
    void aNameWithoutValuesIsAbsent() {
        assertThat(Attributes.of("k", ValueSet.empty())).isEqualTo(Attributes.NONE);
        assertThat(attributes("k=x;m=y").difference(attributes("k=x")).names()).containsExactly("m");
    }

    @Test
    void namesAndValuesComeInOrder() {
        assertThat(attributes("m=y,x;k=z").names()).containsExactly("k", "m");
        assertThat(attributes("m=y,x;k=z").texts("m")).containsExactly("x", "y");
    }

    @Test
    void anInfiniteSetCannotBeListed() {
        assertThatThrownBy(() -> Attributes.of("k", ValueSet.universal()).values("k"))
                .isInstanceOf(IllegalStateException.class);
    }
}

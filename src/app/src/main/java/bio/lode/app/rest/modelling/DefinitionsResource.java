package bio.lode.app.rest.modelling;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.editing.Removals;
import bio.lode.app.modelling.Products;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.DryRunParam;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.internal.sentences.Traits;
import bio.lode.corpus.model.Product;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora/{corpus}/definitions")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
public class DefinitionsResource {
    private final CorpusRequests requests;
    private final Products products;
    private final CurrentUser user;

    /** Its traits are in words; the export {@code definitions} has them as data. */
    public record ProductEntry(String name, @Nullable String description, boolean wildType, List<String> traits) {
        static ProductEntry of(Product product) {
            return new ProductEntry(
                    product.name(), product.description(), product.countsAsWildType(), Traits.of(product));
        }
    }

    public record DefinitionEntry(String protein, List<ProductEntry> products) {}

    /** The protein is its symbol, or else its accession. */
    public record ProductMade(String protein, ProductEntry product, List<String> losses) {}

    public record ProductsDefined(@Nullable String commit, List<String> warnings, List<ProductMade> products) {}

    DefinitionsResource(CorpusRequests requests, Products products, CurrentUser user) {
        this.requests = requests;
        this.products = products;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the definitions, each with its protein's accession and its products")
    public Page<DefinitionEntry> list(@BeanParam VersionParams version, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        return paging.of(
                requests.read(version, Corpus::definitions),
                definition -> new DefinitionEntry(
                        definition.protein(),
                        definition.products().stream().map(ProductEntry::of).toList()));
    }

    @POST
    @Operation(summary = "Define mutants and isoforms; the body is lines such as 'BRAF V600E', or KAMI's JSON")
    public ProductsDefined define(
            @BeanParam ChangeParams change,
            @BeanParam FileParams file,
            @QueryParam("organism") @Nullable String organism,
            @BeanParam DryRunParam dryRun,
            InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        Products.Options options = new Products.Options(Arguments.taxon(organism), dryRun.isSet());
        Changed<Products.Defined> changed = products.define(requests.request(change), file.small(body), options);
        return new ProductsDefined(
                ChangeResult.commitOf(changed),
                changed.result().warnings(),
                changed.result().products().stream()
                        .map(made -> new ProductMade(made.protein(), ProductEntry.of(made.product()), made.losses()))
                        .toList());
    }

    @DELETE
    @Path("/{protein}")
    @Operation(summary = "Remove these products from a protein's definition, or all of it")
    public ChangeResult remove(
            @BeanParam ChangeParams change,
            @PathParam("protein") String protein,
            @QueryParam("product") List<String> names) {
        user.require(Role.CURATOR);
        return requests.edit(change, Removals.ofProducts(protein, names));
    }
}

package bio.lode.app.rest.corpora;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.access.Account;
import bio.lode.app.access.AccountBook;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/accounts")
@Tag(name = "Accounts")
@Produces(MediaType.APPLICATION_JSON)
public class AccountsResource {
    private final AccountBook accounts;
    private final CurrentUser user;

    public record AccountEntry(String name, String role) {
        static AccountEntry of(Account account) {
            return new AccountEntry(account.name(), account.role().word());
        }
    }

    public record NewAccount(
            @Nullable String name,
            @Nullable String role,
            @Nullable String password) {}

    public record AccountRole(@Nullable String role) {}

    public record AccountPassword(@Nullable String password) {}

    public record TokenLabel(@Nullable String label) {}

    /** It cannot be had again. */
    public record TokenSecret(String token) {}

    AccountsResource(AccountBook accounts, CurrentUser user) {
        this.accounts = accounts;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the accounts")
    public Page<AccountEntry> list(@BeanParam Paging paging) {
        user.require(Role.ADMINISTRATOR);
        return paging.of(accounts.all(), AccountEntry::of);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add an account, as a reader, curator or administrator")
    @APIResponseSchema(value = AccountEntry.class, responseCode = "201")
    public Response add(@Nullable NewAccount body) {
        user.require(Role.ADMINISTRATOR);
        NewAccount given = required(body, "a body");
        return Replies.created(AccountEntry.of(accounts.add(
                required(given.name(), "a name"),
                Role.named(required(given.role(), "a role")),
                required(given.password(), "a password"))));
    }

    @PUT
    @Path("/{account}/role")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give an account another role")
    public void setRole(@PathParam("account") String account, @Nullable AccountRole body) {
        user.require(Role.ADMINISTRATOR);
        accounts.setRole(account, Role.named(required(required(body, "a body").role(), "a role")));
    }

    @PUT
    @Path("/{account}/password")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give an account another password, and end its logins")
    public void setPassword(@PathParam("account") String account, @Nullable AccountPassword body) {
        user.require(Role.ADMINISTRATOR);
        accounts.setPassword(account, required(required(body, "a body").password(), "a password"));
    }

    @DELETE
    @Path("/{account}")
    @Operation(summary = "Remove an account, with its logins and tokens")
    public void remove(@PathParam("account") String account) {
        user.require(Role.ADMINISTRATOR);
        accounts.remove(account);
    }

    @GET
    @Path("/{account}/tokens")
    @Operation(summary = "List one's own API tokens, or as an administrator anyone's")
    public Page<AccountBook.ApiToken> tokens(@PathParam("account") String account, @BeanParam Paging paging) {
        requireOwnerOf(account);
        return paging.of(accounts.tokensOf(account), token -> token);
    }

    @POST
    @Path("/{account}/tokens")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make an API token")
    @APIResponseSchema(value = TokenSecret.class, responseCode = "201")
    public Response newToken(@PathParam("account") String account, @Nullable TokenLabel body) {
        requireOwnerOf(account);
        return Replies.created(new TokenSecret(
                accounts.newToken(account, required(required(body, "a body").label(), "a label"))));
    }

    @DELETE
    @Path("/{account}/tokens/{token}")
    @Operation(summary = "Revoke an API token")
    public void revoke(@PathParam("account") String account, @PathParam("token") String token) {
        requireOwnerOf(account);
        accounts.revokeToken(account, token);
    }

    private void requireOwnerOf(String account) {
        user.require(account.equals(user.name()) ? Role.READER : Role.ADMINISTRATOR);
    }
}

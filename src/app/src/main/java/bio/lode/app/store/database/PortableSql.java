package bio.lode.app.store.database;

import io.quarkus.hibernate.orm.panache.Panache;
import java.util.List;
import org.hibernate.query.CommonQueryContract;
import org.hibernate.query.MutationQuery;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

/**
 * SQL that both databases accept, in the current transaction. Hibernate's own query language takes longer to load than
 * most commands take to run.
 */
public final class PortableSql {
    private PortableSql() {}

    public static <T> List<T> select(Class<T> type, String sql, @Nullable Object... arguments) {
        NativeQuery<T> query = Panache.getSession().createNativeQuery(sql, type);
        bind(query, arguments);
        return query.getResultList();
    }

    /** Whether any row changed. A null argument stands for an absent text. */
    public static boolean change(String sql, @Nullable Object... arguments) {
        MutationQuery query = Panache.getSession().createNativeMutationQuery(sql);
        bind(query, arguments);
        return query.executeUpdate() > 0;
    }

    private static void bind(CommonQueryContract query, @Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] == null) {
                query.setParameter(i + 1, null, String.class);
            } else {
                query.setParameter(i + 1, arguments[i]);
            }
        }
    }
}

package bio.lode.app.store.database;

/** A transaction as PostgreSQL knows it, so that another connection can ask how it ended. */
record ServerTransaction(long id, long process) {

    enum Fate {
        COMMITTED,
        ABORTED,
        OPEN
    }

    static ServerTransaction current() {
        Object[] row = PortableSql.select(Object[].class, "select txid_current(), pg_backend_pid()")
                .get(0);
        return new ServerTransaction(((Number) row[0]).longValue(), ((Number) row[1]).longValue());
    }

    /** Ends it if it is still open, or a COMMIT that is held up on its way might yet arrive. */
    Fate settle() {
        PortableSql.select(
                Boolean.class,
                "select pg_terminate_backend(pid) from pg_stat_activity where pid = ?1 and cast(backend_xid as text) = ?2",
                process,
                Integer.toUnsignedString((int) id));
        // A server that crashed may have forgotten the id, and refuses to look up one that lies in its future.
        String status = PortableSql.select(
                        String.class,
                        "select case when ?1 < txid_current() then txid_status(?1) else 'aborted' end",
                        id)
                .get(0);
        return switch (status) {
            case "committed" -> Fate.COMMITTED;
            case "aborted" -> Fate.ABORTED;
            default -> Fate.OPEN;
        };
    }
}

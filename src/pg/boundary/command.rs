//! Telling one statement or command from the next, for state that must not outlast it.

use pgrx::pg_sys;

// Called directly, as each only reads a variable.
unsafe extern "C" {
    safe fn GetCurrentStatementStartTimestamp() -> i64;
    safe fn GetCurrentSubTransactionId() -> pg_sys::SubTransactionId;
    safe fn ActiveSnapshotSet() -> bool;
    fn GetCurrentCommandId(will_write: bool) -> pg_sys::CommandId;
    fn GetActiveSnapshot() -> pg_sys::Snapshot;
}

/// What `statement_timestamp()` gives. It changes with each message from the client, so it stays the
/// same through a `DO` block, and across a `COMMIT` in one query string.
pub fn statement_start() -> i64 {
    GetCurrentStatementStartTimestamp()
}

/// The running command. Two are equal only if no change to any table became visible between them.
#[derive(Clone, Copy, PartialEq)]
pub struct Command {
    statement: i64,
    transaction: pg_sys::LocalTransactionId,
    subtransaction: pg_sys::SubTransactionId,
    /// The command ID, which the server advances only after a command that writes.
    number: pg_sys::CommandId,
    /// The active snapshot's `xmax`, and how many transactions before that it sees as running. One
    /// of the two changes whenever another session commits a write.
    snapshot: (u32, u32),
}

impl Command {
    /// Equal to no command that runs.
    pub const NONE: Self =
        Self { statement: 0, transaction: 0, subtransaction: 0, number: 0, snapshot: (0, 0) };

    #[inline]
    pub fn current() -> Self {
        // SAFETY: a backend has its `MyProc`, and the snapshot is asked for only if there is one.
        // Without `will_write`, asking for the command's number raises no error.
        unsafe {
            #[cfg(not(feature = "pg17_or_later"))]
            let transaction = (*pg_sys::MyProc).lxid;
            #[cfg(feature = "pg17_or_later")]
            let transaction = (*pg_sys::MyProc).vxid.lxid;
            let snapshot = ActiveSnapshotSet().then(|| &*GetActiveSnapshot());
            Self {
                statement: statement_start(),
                transaction,
                subtransaction: GetCurrentSubTransactionId(),
                number: GetCurrentCommandId(false),
                // A standby lists all running transactions as subtransactions.
                snapshot: snapshot.map_or((0, 0), |seen| {
                    let running =
                        if seen.takenDuringRecovery { seen.subxcnt as u32 } else { seen.xcnt };
                    (seen.xmax.into_inner(), running)
                }),
            }
        }
    }
}

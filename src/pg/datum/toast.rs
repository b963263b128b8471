//! Reading an uncompressed value from its TOAST table, without the table's index where possible.
//!
//! The server opens and searches that index for each value, which takes far longer than reading the
//! value. But values that were written one after another lie one after another. So this first
//! looks in the page where [`recent`] expects the next chunk, and in the page after it. Each chunk
//! carries its value's ID and its own number, so a wrong guess only costs time.

use std::mem::MaybeUninit;

use pgrx::pg_sys::{self, BlockNumber, HeapTupleData, Oid, Relation, ScanKeyData, Snapshot};

use super::Bytea;
use super::recent::{self, Latest};
use super::varlena::HEADER;
use crate::pg::boundary::{check_for_interrupts, guard, server};

// pgrx has no bindings for `access/toast_internals.h`.
unsafe extern "C-unwind" {
    fn toast_open_indexes(
        table: Relation,
        lock: i32,
        all: *mut *mut Relation,
        count: *mut i32,
    ) -> i32;
    fn toast_close_indexes(all: *mut Relation, count: i32, lock: i32);
    #[cfg(not(feature = "pg18_or_later"))]
    fn init_toast_snapshot(snapshot: Snapshot);
    #[cfg(feature = "pg18_or_later")]
    fn get_toast_snapshot() -> Snapshot;
}

const PAGE: usize = pg_sys::BLCKSZ as usize;

pub const CHUNKS_IN_A_PAGE: usize = 4;

/// `TOAST_MAX_CHUNK_SIZE`: a quarter of a page, less the headers of the page and of a row.
pub const CHUNK: usize = (PAGE - 40) / CHUNKS_IN_A_PAGE / 8 * 8 - 36;

const LOCK: pg_sys::LOCKMODE = pg_sys::AccessShareLock as _;

/// What a row holds in the place of an uncompressed value that is stored out of line.
#[derive(Clone, Copy, PartialEq)]
pub struct Pointer {
    pub table: Oid,
    pub id: u32,
    pub len: usize,
}

impl Pointer {
    /// # Safety
    /// `value` must be a varlena.
    #[inline]
    pub unsafe fn new(value: *mut pg_sys::varlena) -> Option<Self> {
        // SAFETY: an out-of-line value has a tag, and with this one an unaligned pointer follows.
        let stored = unsafe {
            let start = value.cast::<u8>();
            if *start != 0b01 || u32::from(*start.add(1)) != pg_sys::vartag_external::VARTAG_ONDISK
            {
                return None;
            }
            start.add(2).cast::<pg_sys::varatt_external>().read_unaligned()
        };
        let (len, id) = (stored.va_rawsize as usize - HEADER, stored.va_valueid.to_u32());
        (stored.va_extinfo as usize == len).then_some(Self { table: stored.va_toastrelid, id, len })
    }

    /// Fills `out` with the bytes from `start`, which the value must have. `false` leaves the job to
    /// the server, which knows other kinds of table, and what to say about a damaged one.
    pub fn read(self, start: usize, out: &mut [MaybeUninit<u8>]) -> bool {
        if out.is_empty() {
            return true;
        }
        // SAFETY: the table is locked as the server locks it, and is a heap.
        unsafe {
            #[cfg(not(feature = "pg18_or_later"))]
            let snapshot: Snapshot = &mut pg_sys::SnapshotData::default();
            #[cfg(not(feature = "pg18_or_later"))]
            guard(|| init_toast_snapshot(snapshot));
            #[cfg(feature = "pg18_or_later")]
            let snapshot = guard(|| get_toast_snapshot());

            let table = server!(table_open(self.table, LOCK));
            let mut reader = Reader { pointer: self, table, snapshot, position: start, out };
            if (*(*table).rd_rel).relam == pg_sys::HEAP_TABLE_AM_OID {
                reader.read_by_guessing();
                reader.read_by_index();
            }
            server!(table_close(table, LOCK));
            reader.out.is_empty()
        }
    }
}

/// Its methods are unsafe because the table must be an open TOAST table, and a heap.
struct Reader<'a> {
    pointer: Pointer,
    table: Relation,
    snapshot: Snapshot,
    /// The next byte of the value to copy, and the room for it and those after it.
    position: usize,
    out: &'a mut [MaybeUninit<u8>],
}

impl Reader<'_> {
    /// Goes from page to page, until two in a row have nothing to give.
    unsafe fn read_by_guessing(&mut self) {
        let Some(mut block) = recent::guess_block(self.pointer, self.position) else { return };
        let mut misses = 0;
        // SAFETY: each block is checked to exist.
        unsafe {
            while !self.out.is_empty() && misses < 2 && self.has_block(block) {
                let before = self.position;
                self.read_page(block);
                misses = if self.position == before { misses + 1 } else { 0 };
                block += 1;
                check_for_interrupts();
            }
        }
    }

    /// As for the server's visibility map, the cached size serves as a lower bound: a truncation
    /// needs an exclusive lock, and resets it.
    unsafe fn has_block(&self, block: BlockNumber) -> bool {
        const MAIN: pg_sys::ForkNumber::Type = pg_sys::ForkNumber::MAIN_FORKNUM;
        // SAFETY: the table is open, and its storage is open or null.
        unsafe {
            let storage = (*self.table).rd_smgr.as_ref();
            let cached = storage.map(|storage| storage.smgr_cached_nblocks[MAIN as usize]);
            cached.is_some_and(|blocks| block < blocks && blocks != BlockNumber::MAX)
                || block < server!(RelationGetNumberOfBlocksInFork(self.table, MAIN))
        }
    }

    unsafe fn read_page(&mut self, block: BlockNumber) {
        // SAFETY: the page is pinned and locked while it is read. Its line pointers lie between the
        // header and `pd_lower`, which is zero in a new page.
        unsafe {
            let buffer = server!(ReadBuffer(self.table, block));
            #[cfg(not(feature = "pg19_or_later"))]
            server!(LockBuffer(buffer, pg_sys::BUFFER_LOCK_SHARE as _));
            #[cfg(feature = "pg19_or_later")]
            server!(LockBufferInternal(buffer, pg_sys::BufferLockMode::BUFFER_LOCK_SHARE));
            let page = match buffer {
                1.. => pg_sys::BufferBlocks.cast::<u8>().add((buffer as usize - 1) * PAGE),
                _ => (*pg_sys::LocalBufferBlockPointers.add((-buffer - 1) as usize)).cast(),
            };
            let header = &*page.cast::<pg_sys::PageHeaderData>();
            let count = usize::from(header.pd_lower).saturating_sub(size_of_val(header)) / 4;
            for (item, offset) in header.pd_linp.as_slice(count).iter().zip(1..) {
                if item.lp_flags() != pg_sys::LP_NORMAL {
                    continue;
                }
                let ip_blkid = pg_sys::BlockIdData { bi_hi: (block >> 16) as _, bi_lo: block as _ };
                let mut row = HeapTupleData {
                    t_len: item.lp_len(),
                    t_self: pg_sys::ItemPointerData { ip_blkid, ip_posid: offset },
                    t_tableOid: self.pointer.table,
                    t_data: page.add(item.lp_off() as usize).cast(),
                };
                if server!(HeapTupleSatisfiesVisibility(&mut row, self.snapshot, buffer))
                    && let Some(chunk) = self.inspect(&row, block)
                {
                    self.copy(chunk, block, true);
                }
            }
            server!(UnlockReleaseBuffer(buffer));
        }
    }

    unsafe fn read_by_index(&mut self) {
        if self.out.is_empty() {
            return;
        }
        let (first, last) = (self.position / CHUNK, (self.position + self.out.len() - 1) / CHUNK);
        let conditions = [
            (1, pg_sys::BTEqualStrategyNumber, pg_sys::F_OIDEQ, self.pointer.id as usize),
            (2, pg_sys::BTGreaterEqualStrategyNumber, pg_sys::F_INT4GE, first),
            (2, pg_sys::BTLessEqualStrategyNumber, pg_sys::F_INT4LE, last),
        ];
        // SAFETY: the index is on the value's ID and the chunk's number. A row is valid until the
        // scan moves on.
        unsafe {
            let mut keys = conditions.map(|(column, strategy, function, value)| {
                let mut key = ScanKeyData::default();
                server!(ScanKeyInit(
                    &mut key,
                    column,
                    strategy as _,
                    function.into(),
                    value.into()
                ));
                key
            });
            let (mut indexes, mut count) = (std::ptr::null_mut(), 0);
            let valid = guard(|| toast_open_indexes(self.table, LOCK, &mut indexes, &mut count));
            let index = *indexes.add(valid as usize);
            let (snapshot, forward) = (self.snapshot, pg_sys::ScanDirection::ForwardScanDirection);
            let scan = server!(systable_beginscan_ordered(
                self.table,
                index,
                snapshot,
                3,
                keys.as_mut_ptr()
            ));
            while !self.out.is_empty()
                && let Some(row) = server!(systable_getnext_ordered(scan, forward)).as_ref()
                && let id = row.t_self.ip_blkid
                && let block = u32::from(id.bi_hi) << 16 | u32::from(id.bi_lo)
                && let Some(chunk) = self.inspect(row, block)
            {
                self.copy(chunk, block, false);
            }
            server!(systable_endscan_ordered(scan));
            guard(|| toast_close_indexes(indexes, count, LOCK));
        }
    }

    /// The row's bytes, if it is the chunk that is due and has the right length.
    ///
    /// The first chunk of any value is noted, since the values in one page are often compared in turn.
    unsafe fn inspect<'b>(&self, row: &HeapTupleData, block: BlockNumber) -> Option<&'b [u8]> {
        // SAFETY: a row of a TOAST table is an OID, an integer and a `bytea`, none of them NULL.
        let ([id, number], chunk) = unsafe {
            let columns = row.t_data.byte_add((*row.t_data).t_hoff.into()).cast::<[u32; 2]>();
            (*columns, Bytea::new(columns.add(1).into()).inline()?)
        };
        if number == 0 {
            recent::note_start(self.pointer.table, id, chunk, block);
        }
        let due = self.position / CHUNK;
        let is_due = !self.out.is_empty() && id == self.pointer.id && number as usize == due;
        (is_due && chunk.len() == CHUNK.min(self.pointer.len - due * CHUNK)).then_some(chunk)
    }

    fn copy(&mut self, chunk: &[u8], block: BlockNumber, is_block_done: bool) {
        let (pointer, number) = (self.pointer, self.position / CHUNK);
        recent::note_latest(Latest { pointer, number, block, is_block_done });
        let wanted = &chunk[self.position % CHUNK..];
        let len = wanted.len().min(self.out.len());
        self.out.split_off_mut(..len).expect("it is that long").write_copy_of_slice(&wanted[..len]);
        self.position += len;
    }
}

//! Arrays of numbers.

use pgrx::PgSqlErrorCode::{ERRCODE_ARRAY_ELEMENT_ERROR, ERRCODE_NULL_VALUE_NOT_ALLOWED};
use pgrx::pg_sys::{self, ArrayType, Datum, FLOAT8OID, TYPALIGN_DOUBLE};

use super::{FloatArray, IntArray, Kind, Modifiers, Numeric, NumericArray, StoredArray, Varlena};
use crate::LexInt;
use crate::interrupt::tick;
use crate::pg::boundary::{OrRaise, Report, check_for_interrupts, memory, server};

/// An aligned copy of an array argument that has at most one dimension and no nulls.
fn flat(array: Varlena<'_, impl Kind>) -> *mut ArrayType {
    let array = array.detoasted::<ArrayType>();
    // SAFETY: the argument is an array.
    unsafe {
        if (*array).ndim > 1 {
            Report::new(ERRCODE_ARRAY_ELEMENT_ERROR, "array must be one-dimensional").raise();
        }
        if server!(array_contains_nulls(array)) {
            Report::new(ERRCODE_NULL_VALUE_NOT_ALLOWED, "array must not contain nulls").raise();
        }
    }
    array
}

/// The elements that are not NULL. They lie side by side, from the end of the header to the end of the array.
///
/// # Safety
/// `array` must be detoasted, and its elements must be `T`s.
unsafe fn present<T>(array: *mut ArrayType) -> *mut [T] {
    // SAFETY: this is `ARR_DATA_PTR` and `ARR_SIZE`.
    unsafe {
        let offset = match (*array).dataoffset as usize {
            // With no null bitmap, the header ends with a length and a lower bound for each dimension.
            0 => size_of::<ArrayType>() + 8 * (*array).ndim as usize,
            offset => offset,
        };
        let size = IntArray::new(array.into()).width() - offset;
        std::ptr::slice_from_raw_parts_mut(array.byte_add(offset).cast(), size / size_of::<T>())
    }
}

impl<'a> IntArray<'a> {
    /// Negative ones appear as values of 2^31 or more.
    pub fn elements(self) -> &'a [u32] {
        // SAFETY: the elements are integers.
        unsafe { &*present(flat(self)) }
    }
}

impl IntArray<'static> {
    /// The items must be below 2^31.
    ///
    /// `construct_array` cannot be cancelled. For the longest result of `lexint_digits` it takes two
    /// seconds, and its input needs another gigabyte. So this lays the array out itself.
    pub fn of(items: &[u32]) -> Self {
        // After the varlena header: dimensions, no null bitmap, element type, length, lower bound.
        let header: &[u32] = match items.len() {
            0 => &[0, 0, pg_sys::INT4OID.to_u32()],
            len => &[1, 0, pg_sys::INT4OID.to_u32(), len as u32, 1],
        };
        let fill = |out: &mut [u8]| {
            let words = header.iter().chain(items);
            for (i, (bytes, word)) in out.as_chunks_mut().0.iter_mut().zip(words).enumerate() {
                tick(i).or_raise();
                *bytes = word.to_ne_bytes();
            }
        };
        // SAFETY: this is the layout of an array of integers.
        unsafe { Self::laid_out(size_of_val(header) + size_of_val(items), fill) }
    }
}

impl<'a> Modifiers<'a> {
    /// The numbers in parentheses after a type's name.
    pub fn numbers(self) -> &'a [i32] {
        let mut len = 0;
        // SAFETY: the function checks the element type, and returns `len` integers in a new chunk.
        unsafe {
            let modifiers = server!(ArrayGetIntegerTypmods(flat(self), &mut len));
            std::slice::from_raw_parts(modifiers, len as usize)
        }
    }
}

impl NumericArray<'_> {
    pub fn for_each(self, mut visit: impl FnMut(Numeric<'_>)) {
        let (mut value, mut null) = (Datum::null(), false);
        // SAFETY: the elements are numerics inside the array, and none is null.
        unsafe {
            let iterator = server!(array_create_iterator(flat(self), 0, std::ptr::null_mut()));
            while server!(array_iterate(iterator, &mut value, &mut null)) {
                check_for_interrupts();
                visit(Numeric::new(value));
            }
        }
    }
}

impl NumericArray<'static> {
    pub fn of(words: &[u64]) -> Self {
        // SAFETY: the builder is told the right element type, and copies each element.
        unsafe {
            let context = pg_sys::CurrentMemoryContext;
            let builder = server!(initArrayResult(pg_sys::NUMERICOID, context, true));
            for &word in words {
                check_for_interrupts();
                let element = Numeric::scaled(&LexInt::from(word), 0, 0).datum();
                server!(accumArrayResult(builder, element, false, pg_sys::NUMERICOID, context));
                memory::free(element.cast_mut_ptr::<u8>());
            }
            Self::new(server!(makeArrayResult(builder, context)))
        }
    }
}

/// The elements of an array of `lexint` or `lexint_bound` that are not NULL.
///
/// # Safety
/// `array` must be such an array, with elements of kind `K`, and outlive the result.
pub unsafe fn keys_in<'a, K: Kind + 'a>(array: Datum) -> impl Iterator<Item = Varlena<'a, K>> {
    let (mut values, mut nulls, mut count) = (std::ptr::null_mut(), std::ptr::null_mut(), 0);
    // SAFETY: both types are varlenas that are aligned as integers. The function allocates `count`
    // values and flags in the current context.
    unsafe {
        let array = StoredArray::new(array).detoasted::<ArrayType>();
        server!(deconstruct_array(
            array,
            (*array).elemtype,
            -1,
            false,
            pg_sys::TYPALIGN_INT as _,
            &mut values,
            &mut nulls,
            &mut count
        ));
        (0..count as usize)
            .filter(move |&i| !*nulls.add(i))
            .map(move |i| Varlena::new(*values.add(i)))
    }
}

impl FloatArray<'_> {
    /// An array of the same shape, whose elements that are not NULL are those that `replace` gives.
    pub fn replaced(
        self,
        replace: impl FnOnce(&[f64]) -> Option<Vec<f64>>,
    ) -> Option<FloatArray<'static>> {
        // SAFETY: the elements are floats, and only the copy is changed.
        unsafe {
            let copy = server!(pg_detoast_datum_copy(self.datum().cast_mut_ptr()));
            let floats = &mut *present(copy.cast());
            let new = replace(floats)?;
            floats.copy_from_slice(&new);
            Some(FloatArray::new(copy.into()))
        }
    }
}

impl FloatArray<'static> {
    pub fn of(floats: impl ExactSizeIterator<Item = f64>) -> Self {
        let mut datums = crate::memory::with_capacity(floats.len()).or_raise();
        datums.extend(floats.map(|float| Datum::from(float.to_bits())));
        let (start, len, align) = (datums.as_mut_ptr(), datums.len() as _, TYPALIGN_DOUBLE as _);
        // SAFETY: a float has eight bytes, and is passed by value.
        unsafe { Self::new(server!(construct_array(start, len, FLOAT8OID, 8, true, align)).into()) }
    }
}

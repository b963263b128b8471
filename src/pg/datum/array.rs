//! Arrays of numbers.

use pgrx::PgSqlErrorCode::{ERRCODE_ARRAY_ELEMENT_ERROR, ERRCODE_NULL_VALUE_NOT_ALLOWED};
use pgrx::pg_sys::{self, ArrayType, Datum};

use super::{FloatArray, IntArray, Kind, Modifiers, NewCString, Numeric, NumericArray, Varlena};
use crate::interrupt::tick;
use crate::pg::boundary::{FromDatum, OrRaise, Report, check_for_interrupts, memory, server};

/// Where the elements of a one-dimensional array without nulls start.
const DATA_OFFSET: usize = size_of::<ArrayType>() + 8;

/// An aligned copy of an array argument that has at most one dimension and no nulls, and its length.
fn flat(array: Varlena<'_, impl Kind>) -> (*mut ArrayType, usize) {
    // SAFETY: the argument is an array. Its first dimension's length follows the header.
    unsafe {
        let array = array.detoasted::<ArrayType>();
        if (*array).ndim > 1 {
            Report::new(ERRCODE_ARRAY_ELEMENT_ERROR, "array must be one-dimensional").raise();
        }
        if server!(array_contains_nulls(array)) {
            Report::new(ERRCODE_NULL_VALUE_NOT_ALLOWED, "array must not contain nulls").raise();
        }
        (array, if (*array).ndim == 0 { 0 } else { array.add(1).cast::<i32>().read() as usize })
    }
}

impl<'a> IntArray<'a> {
    /// Negative ones appear as values of 2^31 or more.
    pub fn elements(self) -> &'a [u32] {
        let (array, len) = flat(self);
        if len == 0 {
            return &[];
        }
        // SAFETY: `len` aligned integers start at the offset. An array may have a null bitmap without
        // having nulls, and then `dataoffset` says where.
        unsafe {
            let offset =
                if (*array).dataoffset == 0 { DATA_OFFSET } else { (*array).dataoffset as usize };
            std::slice::from_raw_parts(array.byte_add(offset).cast(), len)
        }
    }
}

impl IntArray<'static> {
    /// The items must be below 2^31.
    pub fn of(items: &[u32]) -> Self {
        // After the varlena header: dimensions, no null bitmap, element type, length, lower bound.
        let header =
            [u32::from(!items.is_empty()), 0, pg_sys::INT4OID.to_u32(), items.len() as u32, 1];
        let header = if items.is_empty() { &header[..3] } else { &header };
        let fill = |out: &mut [u8]| {
            for (i, (bytes, item)) in
                out.as_chunks_mut().0.iter_mut().zip(header.iter().chain(items)).enumerate()
            {
                tick(i).or_raise();
                *bytes = item.to_ne_bytes();
            }
        };
        // SAFETY: this is the layout of an array.
        unsafe { Self::laid_out(4 * (header.len() + items.len()), fill) }
    }
}

impl<'a> Modifiers<'a> {
    /// The numbers in parentheses after a type's name.
    pub fn numbers(self) -> &'a [i32] {
        let mut len = 0;
        // SAFETY: the function checks the element type, and returns `len` integers in a new chunk.
        unsafe {
            let modifiers = server!(ArrayGetIntegerTypmods(flat(self).0, &mut len));
            std::slice::from_raw_parts(modifiers, len as usize)
        }
    }
}

impl NumericArray<'_> {
    pub fn for_each(self, mut visit: impl FnMut(Numeric<'_>)) {
        let (mut value, mut null) = (Datum::null(), false);
        // SAFETY: the elements are numerics inside the array, and none is null.
        unsafe {
            let iterator = server!(array_create_iterator(flat(self).0, 0, std::ptr::null_mut()));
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
                let element =
                    Numeric::parse(NewCString::decimal(&crate::LexInt::from(word))).datum();
                server!(accumArrayResult(builder, element, false, pg_sys::NUMERICOID, context));
                memory::free(element.cast_mut_ptr::<u8>());
            }
            Self::new(server!(makeArrayResult(builder, context)))
        }
    }
}

/// An element type's length, whether it is passed by value, and its alignment.
pub type Layout = (i32, bool, u8);

const FLOAT: Layout = (8, true, b'd');
pub const ANY_LONG: Layout = (-1, false, b'i');

/// An array's elements, and which of them are NULL, in the current context.
///
/// # Safety
/// `array` must be detoasted, and its elements must have this layout.
pub unsafe fn deconstruct<'a>(
    array: *mut ArrayType,
    (len, by_value, align): Layout,
) -> (&'a mut [Datum], &'a mut [bool]) {
    let (mut values, mut nulls, mut count) = (std::ptr::null_mut(), std::ptr::null_mut(), 0);
    // SAFETY: the function allocates `count` of each, and never gives a null pointer.
    unsafe {
        let element = (*array).elemtype;
        server!(deconstruct_array(
            array,
            element,
            len,
            by_value,
            align as _,
            &mut values,
            &mut nulls,
            &mut count
        ));
        (
            std::slice::from_raw_parts_mut(values, count as usize),
            std::slice::from_raw_parts_mut(nulls, count as usize),
        )
    }
}

impl FloatArray<'_> {
    /// An array of the same shape, whose elements that are not NULL are those that `replace` gives.
    pub fn replaced(
        self,
        replace: impl FnOnce(&[f64]) -> Option<Vec<f64>>,
    ) -> Option<FloatArray<'static>> {
        let array = self.detoasted::<ArrayType>();
        // SAFETY: the elements are floats. The lengths and then the lower bounds follow the header.
        unsafe {
            let (values, nulls) = deconstruct(array, FLOAT);
            let mut floats = crate::memory::with_capacity(values.len()).or_raise();
            floats.extend(
                values.iter().zip(&*nulls).filter(|pair| !pair.1).map(|pair| f64::read(*pair.0)),
            );
            let present = values.iter_mut().zip(&*nulls).filter(|pair| !pair.1);
            present.zip(replace(&floats)?).for_each(|(pair, new)| *pair.0 = new.to_bits().into());
            let (dimensions, lengths) = ((*array).ndim, array.add(1).cast::<i32>());
            let (values, nulls, starts) =
                (values.as_mut_ptr(), nulls.as_mut_ptr(), lengths.add(dimensions as usize));
            let (len, by_value, align) = FLOAT;
            let new = server!(construct_md_array(
                values,
                nulls,
                dimensions,
                lengths,
                starts,
                pg_sys::FLOAT8OID,
                len,
                by_value,
                align as _
            ));
            Some(FloatArray::new(new.into()))
        }
    }
}

impl FloatArray<'static> {
    pub fn of(floats: impl ExactSizeIterator<Item = f64>) -> Self {
        let mut values = crate::memory::with_capacity(floats.len()).or_raise();
        values.extend(floats.map(|x| Datum::from(x.to_bits())));
        let ((len, by_value, align), count) = (FLOAT, values.len() as i32);
        // SAFETY: the function copies `count` floats.
        unsafe {
            Self::new(
                server!(construct_array(
                    values.as_mut_ptr(),
                    count,
                    pg_sys::FLOAT8OID,
                    len,
                    by_value,
                    align as _
                ))
                .into(),
            )
        }
    }
}

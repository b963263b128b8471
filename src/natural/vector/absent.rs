//! Other architectures have no [`Vector`], so none of its methods can be called.

#[derive(Clone, Copy)]
pub(crate) enum Vector {}

macro_rules! methods {
    ($($name:ident($($parameter:ty),*);)*) => {$(
        pub fn $name(self, $(_: $parameter),*) {}
    )*};
}

impl Vector {
    pub(super) fn try_new() -> Option<Self> {
        None
    }

    pub fn vectorize<T>(self, _: impl FnOnce() -> T) -> T {
        match self {}
    }

    methods! {
        add_product(&mut [u64], &[u64], &[u64], bool);
        settle(&mut [u64]);
        mix([[i64; 2]; 2], &mut [u64], &mut [u64]);
        read_limbs(&[u8], u8, &mut [u64]);
        write_limbs(&[u64], u8, &mut [u8]);
        recover(&mut [u64], [&[u64]; 2], (u64, u64));
        montgomery(&mut [u64], Option<&[u64]>, &[u64], u64, usize);
    }
}

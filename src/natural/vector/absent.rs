//! Other architectures have no [`Vector`], so none of these can be called.

#[derive(Clone, Copy)]
pub(crate) enum Vector {}

impl Vector {
    pub(super) fn new() -> Option<Self> {
        None
    }

    pub fn add_product(self, _: &mut [u64], _: &[u64], _: &[u64], _: bool) {
        match self {}
    }

    pub fn settle(self, _: &mut [u64]) {
        match self {}
    }

    pub fn mix(self, _: [[i64; 2]; 2], _: &mut [u64], _: &mut [u64]) {
        match self {}
    }

    pub fn read_limbs(self, _: &[u8], _: u8, _: &mut [u64]) {
        match self {}
    }

    pub fn write_limbs(self, _: &[u64], _: u8, _: &mut [u8]) {
        match self {}
    }

    pub fn recover(self, _: &mut [u64], _: [&[u64]; 2], _: (u64, u64)) {
        match self {}
    }

    pub fn vectorize<T>(self, _: impl FnOnce() -> T) -> T {
        match self {}
    }

    pub fn montgomery(self, _: &mut [u64], _: Option<&[u64]>, _: &[u64], _: u64, _: usize) {
        match self {}
    }
}

//! Other architectures have no [`Vector`], so none of its methods can be called.

#[derive(Clone, Copy)]
pub(crate) enum Vector {}

impl Vector {
    pub(super) fn try_new() -> Option<Self> {
        None
    }

    pub fn vectorize(self, _: impl FnOnce()) {}
    pub fn add_product(self, _: &mut [u64], _: &[u64], _: &[u64], _: bool) {}
    pub fn settle(self, _: &mut [u64]) {}
    pub fn mix(self, _: [[i64; 2]; 2], _: &mut [u64], _: &mut [u64]) {}
    pub fn read_limbs(self, _: &[u8], _: u8, _: &mut [u64]) {}
    pub fn write_limbs(self, _: &[u64], _: u8, _: &mut [u8]) {}
    pub fn recover(self, _: &mut [u64], _: [&[u64]; 2], _: (u64, u64)) {}
    pub fn montgomery(self, _: &mut [u64], _: Option<&[u64]>, _: &[u64], _: u64, _: usize) {}
}

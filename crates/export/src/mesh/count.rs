use std::io;

/// A count that a file can hold in 32 bits with a sign.
pub(super) fn checked(total: usize, what: &str) -> io::Result<i32> {
    let too_many = |_| format!("one file cannot hold {total} {what}; write fewer regions to each");
    i32::try_from(total).map_err(too_many).map_err(io::Error::other)
}

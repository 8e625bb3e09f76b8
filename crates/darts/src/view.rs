/// Makes a view `Copy`. A derive would ask the same of the map that it borrows.
macro_rules! copy_view {
    ($view:ident) => {
        impl<M> Clone for $view<'_, M> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<M> Copy for $view<'_, M> {}
    };
}

pub(crate) use copy_view;

// Loads darts with CGAL, and prints whether they are valid and closed, and their cell counts.
// Usage: cgal 2|3 FILE

#include <CGAL/Combinatorial_map.h>
#include <CGAL/Combinatorial_map_save_load.h>

#include <iostream>

template <unsigned Dimension>
int describe(const char* path) {
    CGAL::Combinatorial_map<Dimension> map;
    if (!CGAL::load_combinatorial_map(path, map)) return 1;
    std::cout << map.is_valid() << ' ' << map.is_without_boundary() << ' ' << map.number_of_darts();
    for (unsigned count : map.count_all_cells()) std::cout << ' ' << count;
    std::cout << '\n';
    return 0;
}

int main(int count, char** arguments) {
    if (count != 3) return 2;
    return arguments[1][0] == '2' ? describe<2>(arguments[2]) : describe<3>(arguments[2]);
}

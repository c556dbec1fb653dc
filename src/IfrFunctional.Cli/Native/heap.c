// .NET grows its heap by 64 KB, and Linux then supplies each 4 KB of it at a fault: a third of a small tree's time.
// The linker sends .NET's calls through these two, which let the heap grow by huge pages where Linux has them.
#define _GNU_SOURCE
#include <stdint.h>
#include <sys/mman.h>
#include <sys/types.h>

static const uintptr_t HUGE_PAGE = 2 << 20;

// Nothing but the heap reserves so much.
static const size_t LEAST_HEAP = 256 << 20;

static uintptr_t heap_start, heap_end;

void *__real_mmap64(void *address, size_t size, int access, int flags, int file, off64_t offset);
int __real_mprotect(void *address, size_t size, int access);

void *__wrap_mmap64(void *address, size_t size, int access, int flags, int file, off64_t offset)
{
    void *start = __real_mmap64(address, size, access, flags, file, offset);
    int is_heap = heap_end == 0 && start != MAP_FAILED && access == PROT_NONE && size >= LEAST_HEAP;
    if (is_heap && madvise(start, size, MADV_HUGEPAGE) == 0)
    {
        heap_start = (uintptr_t)start;
        heap_end = heap_start + size;
    }

    return start;
}

int __wrap_mprotect(void *address, size_t size, int access)
{
    uintptr_t start = (uintptr_t)address / HUGE_PAGE * HUGE_PAGE;
    uintptr_t end = ((uintptr_t)address + size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
    int grows_heap = access == (PROT_READ | PROT_WRITE) && heap_start <= start && end <= heap_end;
    if (!grows_heap)
        return __real_mprotect(address, size, access);

    // .NET marks what it uses for core dumps, and a huge page must be marked as a whole.
    madvise((void *)start, end - start, MADV_DODUMP);
    return __real_mprotect((void *)start, end - start, access);
}

